#: A Ceph pool, in which a read goes to one storage daemon (OSD) and a write to several.
#: osds = 12            # storage daemons
#: replicas = 3         # copies of each object
#: acks = unlimited     # copies that a write waits for; Ceph waits for all
#: reads = 600/s        # Poisson arrivals
#: writes = 150/s       # Poisson arrivals
#: read_time = exp(5ms) # at an OSD
#: write_time = exp(8ms) # at each OSD
#: latency = 0.2ms      # of one network hop
# A replicated Ceph pool. Placement hashes objects evenly, so OSDs are drawn at random. Try:
#   stride run FILE
model: queueing
seed: 1
warmup: 10s
duration: 5min

classes: {read: {}, write: {}}

nodes:
  clients:
    type: source
    to: request
    classes:
      read: {arrivals: ${reads}}
      write: {arrivals: ${writes}}

  request: {type: delay, service: ${latency}, to: placement, classes: {write: {to: replication}}}
  # A write also pays the round trip between the primary and the other copies.
  replication: {type: delay, service: ${latency}, speed: 0.5, to: placement}

  placement:
    type: fork
    to: [${osd#osds}]
    classes:
      read: {subset: 1}
      write: {subset: ${replicas}}

  osd${#osds}: {service: ${read_time}, to: commit, classes: {write: {service: ${write_time}}}}

  commit: {type: join, to: reply, classes: {write: {quorum: ${acks}}}}
  reply: {type: delay, service: ${latency}, to: out}
  out: {type: sink}
