format: 1
name: CarMax Auto Owner Trust 2023-2
extends: ../deals/carmax/inferred.yaml
calendar: {start: 2023-04-26, first: 2023-05-15}
tables:
  notes:
    a1: {balance: 300_000_000, price: 5.508%}
    a2a: {balance: 315_000_000, price: 5.5%}
    a2b: {balance: 214_000_000, price: 0.85%}
    a3: {balance: 467_000_000, price: 5.05%}
    a4: {balance: 90_740_000, price: 5.01%}
    b: {balance: 40_560_000, price: 5.18%}
    c: {balance: 42_090_000, price: 5.57%}
    d: {balance: 30_610_000, price: 6.55%}
parameters:
  initial_pool: 1_530_612_495.79
  oc_percentage: 2%
  reserve_required: 3_826_531.24
