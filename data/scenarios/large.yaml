# 50,600 nodes and 126 million events: the speed benchmark.
model: search
seed: 1
warmup: 40s
workload:
  queries: 500000
  rate: 5000/s
  popularity: {zipf: 0.85, distinct: 1000000}
front: {replicas: 200, route: 0.2ms, merge: 1ms}
cache: {partitions: 100, replicas: 4, entries: 1000, lookup: 0.07ms}
index: {partitions: 250, replicas: 200, service: exp(25ms)}
network: {latency: 0.1ms}
