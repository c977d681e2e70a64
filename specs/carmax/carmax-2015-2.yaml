format: 1
name: CarMax Auto Owner Trust 2015-2
extends: ../deals/carmax/libor.yaml
calendar: {start: 2015-05-13, first: 2015-06-15}
tables:
  notes:
    a1: {balance: 202_000_000, price: 0.35%}
    a2a: {balance: 192_000_000, price: 0.82%}
    a2b: {balance: 192_000_000, price: 0.28%}
    a3: {balance: 384_000_000, price: 1.37%}
    a4: {balance: 116_945_000, price: 1.8%}
    b: {balance: 23_300_000, price: 2.15%}
    c: {balance: 23_300_000, price: 2.39%}
    d: {balance: 31_455_000, price: 3.04%}
parameters:
  initial_pool: 1_165_000_011.50
  oc_percentage: {value: 0.5%, inferred: The target stops falling at this share of the initial pool in December 2015.}
  oc_current_percentage: {value: 0.6%, inferred: The first report's target over its closing pool.}
  reserve_required: 2_912_500.03
