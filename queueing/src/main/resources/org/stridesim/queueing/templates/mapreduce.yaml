#: MapReduce jobs whose shuffle starts before the last map ends (slow start).
#: users = 4            # who each submit a job, wait, and think
#: think = exp(5min)    # between jobs
#: maps = 40            # map tasks in a job
#: slow_start = 8       # maps that must end before the shuffle starts
#: reduces = 8          # reduce tasks in a job
#: map_slots = 16       # map tasks that run at once
#: copiers = 8          # map outputs that are copied at once
#: reduce_slots = 8     # reduce tasks that run at once
#: map_time = erlang(20s, 4)
#: copy_time = exp(4s)
#: reduce_time = erlang(30s, 4)
# MapReduce with slow start. Try:
#   stride run FILE
#   stride sweep FILE --vary nodes.slow_start.threshold=1,10,20,40
# system_response_time is a whole cycle, think time included.
model: queueing
seed: 1
warmup: 2h
duration: 14d

classes:
  job: {population: ${users}, reference: users}

nodes:
  users: {type: delay, service: ${think}, to: submit}
  submit: {type: fork, tasks: ${maps}, to: map}
  map: {servers: ${map_slots}, service: ${map_time}, to: slow_start}

  # Holds a job's map outputs until this many are ready. Later ones pass at once.
  slow_start: {type: semaphore, threshold: ${slow_start}, to: shuffle}
  shuffle: {servers: ${copiers}, service: ${copy_time}, to: sorted}

  # Waits for all of a job's map outputs, and then starts its reduce tasks.
  sorted: {type: scaler, tasks: ${reduces}, to: reduce}
  reduce: {servers: ${reduce_slots}, service: ${reduce_time}, to: finished}
  finished: {type: join, to: users}
