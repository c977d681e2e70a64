format: 1
name: CarMax Auto Owner Trust 2014-4
extends: ../deals/carmax/libor.yaml
calendar: {start: 2014-11-13, first: 2014-12-15}
tables:
  notes:
    a1: {balance: 181_000_000, price: 0.21%}
    a2a: {balance: 271_000_000, price: 0.67%}
    a2b: {balance: 115_000_000, price: 0.27%}
    a3: {balance: 406_000_000, price: 1.25%}
    a4: {balance: 116_900_000, price: 1.81%}
    b: {balance: 29_100_000, price: 2.2%}
    c: {balance: 27_400_000, price: 2.44%}
    d: {balance: 18_600_000, price: 3.04%}
parameters:
  initial_pool: 1_165_000_005.66
  oc_percentage: {value: 0.5%, inferred: The target stops falling at this share of the initial pool in June 2015.}
  oc_current_percentage: {value: 0.6%, inferred: The first report's target over its closing pool.}
  reserve_required: 2_912_500.01
