#: A cloudlet that off-loads two classes of task to a cloud.
#: servers = 20        # in the cloudlet
#: threshold = 20      # from this many tasks on, class 2 is sent away; at most the servers
#: rate1 = 3.25/s      # arrivals of class 1
#: rate2 = 6.25/s      # arrivals of class 2
#: setup = exp(0.8s)   # what an evicted task waits in the cloud
# A cloudlet that off-loads to a cloud. Lists are by class. Try:
#   stride run FILE
#   stride solve FILE
#   stride sweep FILE --vary cloudlet.threshold=5,10,15,20
model: cloudlet
seed: 1
warmup: auto
end: 1d
arrivals: [${rate1}, ${rate2}] # Poisson

cloudlet:
  servers: ${servers}
  # With this many tasks here, class 2 goes to the cloud and class 1 evicts a task of class 2.
  threshold: ${threshold}
  rates: [0.45/s, 0.30/s] # of exponential service
  victim: order # or random

cloud: # has a server for every task
  rates: [0.25/s, 0.22/s]
  setup: ${setup} # after an eviction; then the task starts its service afresh
