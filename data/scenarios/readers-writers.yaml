# A Petri net: five users share a database. Readers overlap, and a writer needs it alone.
model: queueing
classes:
  user: {population: 5, reference: thinking}
nodes:
  thinking: {type: place, discipline: random}
  asking: {type: place}
  readers: {type: place}
  writers: {type: place}
  reading: {type: place, discipline: random}
  writing: {type: place}
  ask: {type: transition, delay: exp(2s), servers: unlimited, takes: thinking, gives: asking}
  choose:
    type: transition
    takes: asking
    modes:
      read: {weight: 4, gives: readers}
      write: {weight: 1, gives: writers}
  start:
    type: transition
    modes:
      read: {takes: readers, unless: writing, gives: reading}
      write: {takes: writers, unless: [reading, writing], gives: writing, priority: 1}
  finish:
    type: transition
    gives: thinking
    modes:
      read: {takes: reading, delay: exp(300ms), servers: unlimited}
      write: {takes: writing, delay: 500ms}
