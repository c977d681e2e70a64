format: 1
name: CarMax Auto Owner Trust 2021-2
extends: ../deals/carmax/libor.yaml
calendar: {start: 2021-04-21, first: 2021-05-15}
tables:
  notes:
    a1: {balance: 343_000_000, price: 0.1409%}
    a2a: {balance: 463_060_000, price: 0.27%}
    a2b: {balance: 50_000_000, price: 0.07%}
    a3: {balance: 468_060_000, price: 0.52%}
    a4: {balance: 126_430_000, price: 0.81%}
    b: {balance: 43_650_000, price: 1.03%}
    c: {balance: 38_980_000, price: 1.34%}
    d: {balance: 21_820_000, price: 1.55%}
parameters:
  initial_pool: 1_558_897_246.06
  oc_percentage: 0.4%
  reserve_required: 3_897_243.12
