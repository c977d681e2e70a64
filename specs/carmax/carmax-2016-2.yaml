format: 1
name: CarMax Auto Owner Trust 2016-2
extends: ../deals/carmax/libor.yaml
calendar: {start: 2016-04-20, first: 2016-05-15}
tables:
  notes:
    a1: {balance: 230_000_000, price: 0.65%}
    a2a: {balance: 194_000_000, price: 1.24%}
    a2b: {balance: 194_000_000, price: 0.47%}
    a3: {balance: 365_000_000, price: 1.52%}
    a4: {balance: 113_900_000, price: 1.68%}
    b: {balance: 28_200_000, price: 2.16%}
    c: {balance: 31_700_000, price: 2.56%}
    d: {balance: 18_200_000, price: 3.25%}
parameters:
  initial_pool: 1_175_000_014.34
  oc_percentage: 0.5%
  reserve_required: 2_937_500.04
inputs:   # some of its reports have no lines for these costs
  asset_reviewer_due: {blank: 0}
  trustees_due: {blank: 0}
