format: 1
name: CarMax Auto Owner Trust 2017-4
extends: ../deals/carmax/libor.yaml
calendar: {start: 2017-10-25, first: 2017-11-15}
tables:
  notes:
    a1: {balance: 258_000_000, price: 1.35%}
    a2a: {balance: 343_400_000, price: 1.8%}
    a2b: {balance: 100_000_000, price: 0.13%}
    a3: {balance: 378_000_000, price: 2.11%}
    a4: {balance: 112_280_000, price: 2.33%}
    b: {balance: 34_560_000, price: 2.46%}
    c: {balance: 31_360_000, price: 2.7%}
    d: {balance: 22_400_000, price: 3.3%}
parameters:
  initial_pool: 1_280_000_020.80
  oc_percentage: 0.55%
  reserve_required: 3_200_000.05
