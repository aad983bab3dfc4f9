# Configuration A of the semi-asynchronous PDEVS paper: 640 nodes. The costs are our own.
model: search
seed: 1
warmup: 100s
workload:
  queries: 500000
  rate: 700/s
  popularity: {zipf: 0.85, distinct: 1000000}
front: {replicas: 32, route: 0.2ms, merge: 1ms}
cache: {partitions: 32, replicas: 4, entries: 1000, lookup: 0.07ms}
index: {partitions: 16, replicas: 30, service: exp(25ms)}
network: {latency: 0.1ms}
