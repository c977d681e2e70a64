format: 1
name: CarMax Auto Owner Trust 2015-4
extends: ../deals/carmax/libor.yaml
calendar: {start: 2015-10-28, first: 2015-11-15}
tables:
  notes:
    a1: {balance: 179_000_000, price: 0.42%}
    a2a: {balance: 193_000_000, price: 1.09%}
    a2b: {balance: 193_000_000, price: 0.6%}
    a3: {balance: 327_000_000, price: 1.56%}
    a4: {balance: 90_270_000, price: 1.83%}
    b: {balance: 19_430_000, price: 2.16%}
    c: {balance: 22_050_000, price: 2.5%}
    d: {balance: 26_250_000, price: 3%}
parameters:
  initial_pool: 1_050_000_018.44
  oc_percentage: 0.5%
  reserve_required: 2_625_000.05
