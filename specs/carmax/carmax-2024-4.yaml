format: 1
name: CarMax Auto Owner Trust 2024-4
extends: ../deals/carmax/inferred.yaml
calendar: {start: 2024-11-05, first: 2024-11-15}
tables:
  notes:
    a1: {balance: 219_710_000, price: 4.733%}
    a2a: {balance: 355_870_000, price: 4.67%}
    a2b: {balance: 165_000_000, price: 0.45%}
    a3: {balance: 520_870_000, price: 4.6%}
    a4: {balance: 88_930_000, price: 4.64%}
    b: {balance: 14_180_000, price: 4.82%}
    c: {balance: 17_720_000, price: 4.97%}
    d: {balance: 17_720_000, price: 5.36%}
parameters:
  initial_pool: 1_417_722_032.33
  oc_percentage: 1.25%
  reserve_required: 3_544_305.08
