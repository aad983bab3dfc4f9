# The medium size of Gil-Costa, Tapia and Marin, who give only the total; the split is our own.
model: search
seed: 1
warmup: 60s
workload:
  queries: 500000
  rate: 2000/s
  popularity: {zipf: 0.85, distinct: 1000000}
front: {replicas: 35, route: 0.2ms, merge: 1ms}
cache: {partitions: 40, replicas: 4, entries: 1000, lookup: 0.07ms}
index: {partitions: 32, replicas: 70, service: exp(25ms)}
network: {latency: 0.1ms}
