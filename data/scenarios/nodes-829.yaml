# The small size of Gil-Costa, Tapia and Marin, who give only the total; the split is our own.
model: search
seed: 1
warmup: 60s
workload:
  queries: 500000
  rate: 1200/s
  popularity: {zipf: 0.85, distinct: 1000000}
front: {replicas: 29, route: 0.2ms, merge: 1ms}
cache: {partitions: 20, replicas: 4, entries: 1000, lookup: 0.07ms}
index: {partitions: 16, replicas: 45, service: exp(25ms)}
network: {latency: 0.1ms}
