# A small search cluster as a Parallel DEVS model. With --set model=search the native model runs it.
model: search-devs
seed: 1
warmup: 20s
workload:
  queries: 30000
  rate: 200/s
  popularity: {zipf: 0.85, distinct: 100000}
front: {replicas: 4, route: 0.2ms, merge: 1ms}
cache: {partitions: 4, replicas: 2, entries: 500, lookup: 0.07ms}
index: {partitions: 4, replicas: 8, service: exp(25ms)}
network: {latency: 0.1ms}
