# Web requests and a closed class of batch jobs share two processors.
model: queueing
classes:
  web: {}                                   # open: it comes from a source
  batch: {population: 5, reference: think}  # closed
nodes:
  in: {type: source, arrivals: 20/s, to: cpu}
  think: {type: delay, service: exp(2s), to: cpu}
  cpu:
    servers: 2
    discipline: ps
    service: exp(20ms)
    to: {disk: 0.3, out: 0.7}
    classes:
      batch: {service: exp(200ms), to: think}
  disk: {service: "lognormal(10ms, 2)", to: cpu}
  out: {type: sink}
