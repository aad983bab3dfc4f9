#: A RAID array, in which a request waits for every disk that it touches.
#: disks = 6            # in the array
#: read_disks = 1       # that a read touches; all for a full stripe
#: write_disks = 2      # that a write touches: 1 for RAID 0, 2 for RAID 5, 3 for RAID 6
#: reads = 200/s        # Poisson arrivals
#: writes = 50/s        # Poisson arrivals
#: read_time = exp(8ms) # at each disk
#: write_time = erlang(16ms, 2) # at each disk; with parity, a read and then a write
# A RAID array. The defaults are small requests to RAID 5. Try:
#   stride run FILE
model: queueing
seed: 1
warmup: 10s
duration: 10min

classes: {read: {}, write: {}}

nodes:
  host:
    type: source
    to: controller
    classes:
      read: {arrivals: ${reads}}
      write: {arrivals: ${writes}}

  controller: # sends a task to each of so many disks, drawn at random
    type: fork
    to: [${disk#disks}]
    classes:
      read: {subset: ${read_disks}}
      write: {subset: ${write_disks}}

  disk${#disks}: {service: ${read_time}, to: done, classes: {write: {service: ${write_time}}}}

  done: {type: join, to: out} # waits for the slowest
  out: {type: sink}
