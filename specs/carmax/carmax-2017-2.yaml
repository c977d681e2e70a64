format: 1
name: CarMax Auto Owner Trust 2017-2
extends: ../deals/carmax/fixed-rate.yaml
calendar: {start: 2017-04-19, first: 2017-05-15}
tables:
  notes:
    a1: {balance: 169_000_000, price: 1.1%}
    a2: {balance: 338_000_000, price: 1.63%}
    a3: {balance: 337_000_000, price: 1.93%}
    a4: {balance: 90_000_000, price: 2.25%}
    b: {balance: 25_000_000, price: 2.41%}
    c: {balance: 24_000_000, price: 2.6%}
    d: {balance: 17_000_000, price: 3.39%}
parameters:
  initial_pool: 1_000_000_007.91
  oc_percentage: 0.5%
  reserve_required: 2_500_000.02
