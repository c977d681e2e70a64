format: 1
name: CarMax Auto Owner Trust 2018-2
extends: ../deals/carmax/fixed-rate.yaml
calendar: {start: 2018-04-25, first: 2018-05-15}
tables:
  notes:
    a1: {balance: 276_000_000, price: 2.3%}
    a2: {balance: 472_790_000, price: 2.73%}
    a3: {balance: 364_380_000, price: 2.98%}
    a4: {balance: 108_530_000, price: 3.16%}
    b: {balance: 34_750_000, price: 3.37%}
    c: {balance: 34_750_000, price: 3.57%}
    d: {balance: 33_800_000, price: 3.99%}
parameters:
  initial_pool: 1_336_359_077.55
  oc_percentage: 0.85%
  reserve_required: 3_340_897.69
