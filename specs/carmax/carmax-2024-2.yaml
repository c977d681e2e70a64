format: 1
name: CarMax Auto Owner Trust 2024-2
extends: ../deals/carmax/inferred.yaml
calendar: {start: 2024-04-24, first: 2024-05-15}
tables:
  notes:
    a1: {balance: 309_000_000, price: 5.532%}
    a2a: {balance: 410_000_000, price: 5.65%}
    a2b: {balance: 125_000_000, price: 0.58%}
    a3: {balance: 535_000_000, price: 5.5%}
    a4: {balance: 88_790_000, price: 5.51%}
    b: {balance: 50_790_000, price: 5.69%}
    c: {balance: 48_370_000, price: 5.84%}
    d: {balance: 33_050_000, price: 6.42%}
parameters:
  initial_pool: 1_612_091_400.06
  oc_percentage: 0.75%
  reserve_required: 4_030_228.50
