model: search
workload:
  log: [../logs/excite.log, ../logs/aol*.log]
  rate: {daily: [100/s, 300/s, 900/s], period: 24h}
front: {replicas: 2, route: 0.2ms, merge: 1ms}
cache: {partitions: 2, replicas: 1, entries: 100, lookup: 0.07ms}
index: {partitions: 2, replicas: 4, service: erlang(25ms, 2)}
network: {latency: 0.1ms}
