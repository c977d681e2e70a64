format: 1
name: CarMax Auto Owner Trust 2021-4
extends: ../deals/carmax/libor.yaml
calendar: {start: 2021-09-22, first: 2021-10-15}
tables:
  notes:
    a1: {balance: 208_170_000, price: 0.1092%}
    a2a: {balance: 443_680_000, price: 0.24%}
    a2b: {balance: 50_000_000, price: 0.07%}
    a3: {balance: 493_680_000, price: 0.56%}
    a4: {balance: 130_080_000, price: 0.82%}
    b: {balance: 23_860_000, price: 1.04%}
    c: {balance: 32_980_000, price: 1.38%}
    d: {balance: 17_550_000, price: 1.48%}
parameters:
  initial_pool: 1_403_509_094.50
  oc_percentage: 0.25%
  reserve_required: 3_508_772.74
