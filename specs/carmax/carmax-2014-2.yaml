format: 1
name: CarMax Auto Owner Trust 2014-2
extends: ../deals/carmax/backup-servicer.yaml
calendar: {start: 2014-05-14, first: 2014-06-15}
tables:
  notes:
    a1: {balance: 167_000_000, price: 0.19%}
    a2: {balance: 310_000_000, price: 0.46%}
    a3: {balance: 336_000_000, price: 0.98%}
    a4: {balance: 115_290_000, price: 1.61%}
    b: {balance: 13_810_000, price: 1.88%}
    c: {balance: 20_230_000, price: 2.08%}
    d: {balance: 24_670_000, price: 2.58%}
parameters:
  initial_pool: 987_000_009.13
  oc_percentage: {value: 0.5%, inferred: The target stops falling at this share of the initial pool in December 2014.}
  oc_current_percentage: {value: 0.6%, inferred: The first report's target over its closing pool.}
  reserve_required: 2_467_500.02
