model: queueing
random: {generator: lehmer, multiplier: 48271, streams: 2048}
confidence: 99%
max_samples: 1000
precision: 5%
traces: 10%
measures: [{name: response_time, at: a}, {name: system_throughput}]
nodes:
  in: {type: source, to: a, arrivals: {d0: [[-3, 1], [1, -2]], d1: [[2, 0], [0, 1]]}}
  a: {service: hyperexp(0.9, 1ms, 10ms), speed: 2, to: b}
  b: {service: coxian(0.9, 1ms, 10ms), to: c}
  c: {service: normal(1s, 200ms), servers: 9, to: d}
  d: {service: replay(times.txt), to: e}
  e: {service: empirical(times.txt), to: f}
  f: {service: {alpha: [0.5, 0.5], t: [[-30, 10], [0, -20]]}, to: g}
  g:
    service:
      - {from: 1, time: exp(1s), mean: "0.1 / min(n, 4) + 2^-9 * sqrt(n)"}
      - {from: 5, time: weibull(20ms, 2)}
    to: out
  out: {type: sink}
