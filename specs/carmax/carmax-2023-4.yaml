format: 1
name: CarMax Auto Owner Trust 2023-4
extends: ../deals/carmax/inferred.yaml
calendar: {start: 2023-10-18, first: 2023-11-15}
tables:
  notes:
    a1: {balance: 263_000_000, price: 5.729%}
    a2a: {balance: 271_250_000, price: 6.08%}
    a2b: {balance: 271_250_000, price: 0.8%}
    a3: {balance: 480_000_000, price: 6%}
    a4: {balance: 90_700_000, price: 5.96%}
    b: {balance: 44_810_000, price: 6.39%}
    c: {balance: 42_530_000, price: 6.58%}
    d: {balance: 36_460_000, price: 7.16%}
parameters:
  initial_pool: 1_518_987_901.90
  oc_percentage: 1.25%
  reserve_required: 3_797_469.75
