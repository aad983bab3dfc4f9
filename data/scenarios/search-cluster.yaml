# Two collections on four hosts of four cores, as Solr or OpenSearch would hold them.
model: search-cluster
workload:
  queries: 50000
  rate: 400/s
  popularity: {zipf: 0.9, distinct: 200000}
hosts: {count: 4, cores: 4, threads: 7, untimed: 0.1ms, drift: {by: 10%, every: 4s}}
collections:
  products:
    shards: 4
    replicas: 2
    traffic: 80%
    cache: 512
    request: 0.3ms
    search: lognormal(30ms, 1.2)
    variation: 0.2
    fetch: exp(0.5ms)
    coordinate: exp(0.4ms)
  reviews: {shards: 2, replicas: 2, traffic: 20%, search: exp(12ms), fetch: 1ms}
