format: 1
name: CarMax Auto Owner Trust 2019-2
extends: ../deals/carmax/libor.yaml
calendar: {start: 2019-04-17, first: 2019-05-15}
tables:
  notes:
    a1: {balance: 281_000_000, price: 2.60448%}
    a2a: {balance: 359_500_000, price: 2.69%}
    a2b: {balance: 100_000_000, price: 0.2%}
    a3: {balance: 429_120_000, price: 2.68%}
    a4: {balance: 101_640_000, price: 2.77%}
    b: {balance: 38_320_000, price: 3.01%}
    c: {balance: 32_160_000, price: 3.16%}
    d: {balance: 23_260_000, price: 3.41%}
parameters:
  initial_pool: 1_368_421_077.86
  oc_percentage: 0.35%
  reserve_required: 3_421_052.69
