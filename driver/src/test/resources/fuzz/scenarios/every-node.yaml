model: queueing
duration: 1h
engine: {protocol: sync, window: 50ms, partitions: 2, placement: hash, checkpoint: 5min}
classes: {a: {priority: 1}, b: {}, c: {population: 3, reference: think, start: {q: 1}}}
nodes:
  in: {type: source, arrivals: 2/s, to: {split: 0.5, pick: 0.5}}
  think: {type: delay, service: 1s, to: q}
  split:
    type: fork
    limit: 5
    capacity: 9
    to: {p: {probability: 1, tasks: {1: 0.5, 2: 0.5}}, r: {emit: {b: 2}}}
  p: &server {service: exp(10ms), discipline: gps, weight: 2, to: gate}
  r: {<<: *server, discipline: srpt, priority: true}
  gate: {type: semaphore, threshold: 2, to: again}
  again: {type: scaler, quorum: 2, tasks: 3, subset: 1, to: [meet]}
  meet: {type: join, guard: {a: 1}, to: out}
  pick: {type: router, switch: {a: 0.2, b: 0.8}, to: [q, s], routing: shortest-queue, choices: 2}
  q: {service: 10ms, capacity: 4, when_full: block, to: out, classes: {c: {to: think}}}
  s: {service: 10ms, to: {q: 1, out: 2}, routing: round-robin}
  out: {type: sink}
regions:
  pool:
    nodes: [q, s]
    jobs: 6
    memory: 20
    classes: {a: {size: 2, weight: 2, when_full: drop}}
    groups: {open: {classes: [a, b], jobs: 4}}
