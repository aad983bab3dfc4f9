#: Users of a web application with web, application and database tiers.
#: users = 100          # who think, send a request and wait
#: think = exp(2s)      # between a reply and the next request
#: web = 2              # web servers
#: app = 3              # application servers
#: db_cores = 4         # of the one database server
#: web_time = exp(10ms) # for each request
#: app_time = exp(15ms) # for each visit; a request makes three on average
#: db_time = exp(25ms)  # for each query; a request makes two on average
# A three-tier web application. It has product form, so try both:
#   stride run FILE
#   stride solve FILE --set classes.request.population=200
# system_response_time is a whole cycle, think time included. residence_time splits it by station.
model: queueing
seed: 1
warmup: 1min
duration: 1h

classes:
  request: {population: ${users}, reference: users}

nodes:
  users: {type: delay, service: ${think}, to: [${web#web}]} # a list is chosen from at random

  web${#web}: {discipline: ps, service: ${web_time}, to: [${app#app}]}

  # Two times in three, the application queries the database and then carries on.
  app${#app}: {discipline: ps, service: ${app_time}, to: {db: 0.666667, users: 0.333333}}

  db: {discipline: ps, servers: ${db_cores}, service: ${db_time}, to: [${app#app}]}
