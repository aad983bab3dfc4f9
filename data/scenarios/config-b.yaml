# Configuration B of the semi-asynchronous PDEVS paper: 1,040 nodes. The costs are our own.
model: search
seed: 1
warmup: 100s
workload:
  queries: 500000
  rate: 800/s
  popularity: {zipf: 0.85, distinct: 1000000}
front: {replicas: 16, route: 0.2ms, merge: 1ms}
cache: {partitions: 16, replicas: 32, entries: 1000, lookup: 0.07ms}
index: {partitions: 16, replicas: 32, service: exp(25ms)}
network: {latency: 0.1ms}
