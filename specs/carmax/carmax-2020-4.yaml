format: 1
name: CarMax Auto Owner Trust 2020-4
extends: ../deals/carmax/fixed-rate.yaml
calendar: {start: 2020-10-21, first: 2020-11-15}
tables:
  notes:
    a1: {balance: 231_000_000, price: 0.24198%}
    a2: {balance: 548_000_000, price: 0.31%}
    a3: {balance: 485_000_000, price: 0.5%}
    a4: {balance: 125_310_000, price: 0.63%}
    b: {balance: 48_190_000, price: 0.85%}
    c: {balance: 38_400_000, price: 1.3%}
    d: {balance: 24_100_000, price: 1.75%}
parameters:
  initial_pool: 1_506_024_109.27
  oc_percentage: 0.4%
  reserve_required: 7_530_120.55
