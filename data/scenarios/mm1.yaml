# An M/M/1 queue at 80% load. In theory a job takes 5 s, of which it waits 4 s.
model: queueing
duration: 25_000_000s   # 20 million jobs
nodes:
  in: {type: source, arrivals: 0.8/s, to: server}
  server: {service: exp(1s), to: out}
  out: {type: sink}
