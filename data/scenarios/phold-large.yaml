# PHOLD with 262,144 events pending.
model: phold
lps: 16384
events: 16
remote: 0.25
lookahead: 0.1s
mean: 1s
end: 200s
