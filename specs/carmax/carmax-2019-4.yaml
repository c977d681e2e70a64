format: 1
name: CarMax Auto Owner Trust 2019-4
extends: ../deals/carmax/libor.yaml
calendar: {start: 2019-10-23, first: 2019-11-15}
tables:
  notes:
    a1: {balance: 296_000_000, price: 1.96795%}
    a2a: {balance: 468_700_000, price: 2.01%}
    a2b: {balance: 70_000_000, price: 0.3%}
    a3: {balance: 473_500_000, price: 2.02%}
    a4: {balance: 103_820_000, price: 2.13%}
    b: {balance: 33_840_000, price: 2.32%}
    c: {balance: 30_070_000, price: 2.6%}
    d: {balance: 24_070_000, price: 2.8%}
parameters:
  initial_pool: 1_503_750_003.50
  oc_percentage: 0.25%
  reserve_required: 3_759_375.01
