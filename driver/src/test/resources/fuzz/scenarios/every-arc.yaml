model: queueing
classes:
  job: {population: 2, reference: split}
  slot: {start: {free: 2}}
measures:
- {name: firing_throughput, at: end, mode: well}
- {name: number_of_customers, at: free, class: slot}
regions:
  pool: {nodes: [waiting], jobs: 4}
nodes:
  split: {type: fork, to: waiting, tasks: 3}
  waiting: {type: place, capacity: 3, when_full: wait, discipline: lcfs}
  free: {type: place, classes: {slot: {capacity: 2, discipline: random}}}
  done: {type: place, capacity: 1, when_full: block}
  grow: {type: transition, delay: 10s, unless: {free: {slot: 2}}, gives: {free: {slot: 1}}}
  start: {type: transition, takes: {waiting: {job: 1}, free: {slot: 1}}, gives: {work: {job: 1}}}
  work: {discipline: ps, speeds: [1, 1.5], service: exp(1s), to: done}
  end:
    type: transition
    takes: {done: {job: 1}}
    modes:
      well: {weight: 9, servers: unlimited, gives: {merge: {job: 1}, free: {slot: 1}}}
      badly: {priority: -1, delay: exp(1s), gives: {merge: {job: 1}, out: {slot: 1}}}
  merge: {type: join, to: split}
  out: {type: sink}
