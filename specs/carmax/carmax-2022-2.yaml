format: 1
name: CarMax Auto Owner Trust 2022-2
extends: ../deals/carmax/inferred.yaml
calendar: {start: 2022-04-28, first: 2022-05-15}
tables:
  notes:
    a1: {balance: 255_700_000, price: 1.304%}
    a2a: {balance: 395_750_000, price: 2.81%}
    a2b: {balance: 75_000_000, price: 0.6%}
    a3: {balance: 470_750_000, price: 3.49%}
    a4: {balance: 129_000_000, price: 3.62%}
    b: {balance: 22_300_000, price: 3.91%}
    c: {balance: 32_200_000, price: 4.26%}
    d: {balance: 17_900_000, price: 4.75%}
parameters:
  initial_pool: 1_432_225_072.49
  oc_percentage: 2.35%
  reserve_required: 7_161_125.36
