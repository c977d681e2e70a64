format: 1
name: CarMax Auto Owner Trust 2014-1
extends: ../deals/carmax/backup-servicer.yaml
calendar: {start: 2014-02-12, first: 2014-03-15}
tables:
  notes:
    a1: {balance: 164_000_000, price: 0.19%}
    a2: {balance: 306_000_000, price: 0.47%}
    a3: {balance: 288_000_000, price: 0.79%}
    a4: {balance: 119_030_000, price: 1.32%}
    b: {balance: 14_960_000, price: 1.69%}
    c: {balance: 22_440_000, price: 1.93%}
    d: {balance: 20_570_000, price: 2.43%}
parameters:
  initial_pool: 935_000_026.30
  oc_percentage: {value: 0.5%, inferred: The target stops falling at this share of the initial pool in August 2014.}
  oc_current_percentage: {value: 0.6%, inferred: The first report's target over its closing pool.}
  reserve_required: 2_337_500.07
