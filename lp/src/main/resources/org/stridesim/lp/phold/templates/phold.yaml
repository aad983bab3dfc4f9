#: PHOLD, the standard benchmark of parallel simulators.
#: lps = 1024        # logical processes
#: events = 1        # events that each starts with
#: remote = 25%      # events that go to another LP
#: lookahead = 0.1s  # the least delay of an event, at most 1s
#: end = 2000s       # model time to simulate
# PHOLD: a fixed population of events that hop between logical processes (LPs). Try:
#   stride run FILE
#   stride run FILE --protocol conservative
model: phold
seed: 1
lps: ${lps}
events: ${events} # for each LP, at the start
remote: ${remote} # the chance that an event goes to an LP drawn at random, and not to its own
lookahead: ${lookahead} # every delay is this, plus an exponential
mean: 1s # of the whole delay
end: ${end}
