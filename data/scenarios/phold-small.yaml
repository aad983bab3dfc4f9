# PHOLD with about 100 events in each lookahead.
model: phold
lps: 1024
events: 1
remote: 0.25
lookahead: 0.1s
mean: 1s
end: 20000s
