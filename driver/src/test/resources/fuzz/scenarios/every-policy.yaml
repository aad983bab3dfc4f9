model: search
engine: {tolerance: 2%, transport: threads}
workload:
  queries: 1000
  rate: {base: 400/s, bursts: [{at: 1s, for: 10s, rate: 1500/s}]}
  popularity: {zipf: 0.85, distinct: 1000}
front: {replicas: 2, cores: 2, route: 0.2ms, merge: pareto(1ms, 2)}
cache: {partitions: 2, replicas: 1, entries: 100, lookup: uniform(1us, 9us)}
index:
  partitions: 2
  replicas: 4
  service: gamma(25ms, 2)
  select: two-choices
  hedge: 80ms
  deadline: 200ms
  queue: 20
  query_service: lognormal(10ms, 2)
  outages: [{partition: 0, replica: 1, at: 1s, for: 5min}]
  down: 1
  slow: [{replica: 0, factor: 3}]
network: {latency: 0.1ms}
