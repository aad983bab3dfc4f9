#: Spark jobs that scan two tables side by side, join them, and write a result.
#: users = 3            # who each submit a job, wait, and think
#: think = exp(60s)     # between jobs
#: cores = 32           # of all executors; every stage of every job shares them
#: left_tasks = 64      # of the scan of one table
#: right_tasks = 16     # of the scan of the other
#: join_tasks = 32      # after the first shuffle
#: write_tasks = 8      # after the second
#: scan_time = lognormal(2s, 0.5)
#: join_time = lognormal(5s, 1)
#: write_time = exp(3s)
# A Spark job's graph of stages. Each stage is a class of task, and each shuffle is a scaler, which
# waits for the tasks before it and starts those after it. Try:
#   stride run FILE
#   stride sweep FILE --vary nodes.executors.servers=16,32,64
# system_response_time is a whole cycle, think time included.
#
#   left  --+
#           +--> join --> write
#   right --+
model: queueing
seed: 1
warmup: 30min
duration: 2d

classes:
  job: {population: ${users}, reference: users}
  left: {}
  right: {}
  join: {}
  write: {}

nodes:
  users: {type: delay, service: ${think}, to: submit}
  submit:
    type: fork
    to: {executors: {emit: {left: ${left_tasks}, right: ${right_tasks}}}}

  executors:
    servers: ${cores}
    classes:
      left: {service: ${scan_time}, to: shuffle1}
      right: {service: ${scan_time}, to: shuffle1}
      join: {service: ${join_time}, to: shuffle2}
      write: {service: ${write_time}, to: finished}

  shuffle1: {type: scaler, to: {executors: {emit: {join: ${join_tasks}}}}}
  shuffle2: {type: scaler, to: {executors: {emit: {write: ${write_tasks}}}}}
  finished: {type: join, to: users}
