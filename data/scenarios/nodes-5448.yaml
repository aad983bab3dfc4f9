# The large size of Gil-Costa, Tapia and Marin, who give only the total; the split is our own.
model: search
seed: 1
warmup: 40s
workload:
  queries: 500000
  rate: 2800/s
  popularity: {zipf: 0.85, distinct: 1000000}
front: {replicas: 72, route: 0.2ms, merge: 1ms}
cache: {partitions: 64, replicas: 4, entries: 1000, lookup: 0.07ms}
index: {partitions: 64, replicas: 80, service: exp(25ms)}
network: {latency: 0.1ms}
