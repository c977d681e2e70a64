format: 1
name: CarMax Auto Owner Trust 2018-4
extends: ../deals/carmax/libor.yaml
calendar: {start: 2018-10-24, first: 2018-11-15}
tables:
  notes:
    a1: {balance: 297_000_000, price: 2.59198%}
    a2a: {balance: 453_000_000, price: 3.11%}
    a2b: {balance: 70_000_000, price: 0.2%}
    a3: {balance: 468_000_000, price: 3.36%}
    a4: {balance: 104_970_000, price: 3.48%}
    b: {balance: 42_210_000, price: 3.67%}
    c: {balance: 35_430_000, price: 3.85%}
    d: {balance: 29_390_000, price: 4.15%}
parameters:
  initial_pool: 1_507_545_086.26
  oc_percentage: 0.55%
  reserve_required: 3_768_862.72
