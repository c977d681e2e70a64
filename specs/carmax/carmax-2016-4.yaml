format: 1
name: CarMax Auto Owner Trust 2016-4
extends: ../deals/carmax/fixed-rate.yaml
calendar: {start: 2016-10-26, first: 2016-11-15}
tables:
  notes:
    a1: {balance: 243_000_000, price: 0.75%}
    a2: {balance: 427_000_000, price: 1.21%}
    a3: {balance: 428_000_000, price: 1.4%}
    a4: {balance: 130_500_000, price: 1.6%}
    b: {balance: 25_950_000, price: 1.92%}
    c: {balance: 22_100_000, price: 2.26%}
    d: {balance: 23_450_000, price: 2.91%}
parameters:
  initial_pool: 1_300_000_031.51
  oc_percentage: 0.5%
  reserve_required: 3_250_000.08
inputs:   # some of its reports have no lines for these costs
  asset_reviewer_due: {blank: 0}
  trustees_due: {blank: 0}
