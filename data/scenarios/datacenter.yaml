# A day of 400 batch tasks on 10 hosts, in OpenDC's formats.
model: datacenter
topology: ../datacenter/topology.json
workload: ../datacenter/day
policy: mem
interval: 15min
