format: 1
name: CarMax 2025-3 on a synthetic pool
description: >
  The deal's priority of payments over its whole life, fed by 5,000 correlated loans. The tape is SYNTHETIC and the
  speeds, severity and correlations are illustrative, so these figures say nothing about the real notes.
  The notes are never accelerated, and the clean-up call is not exercised.

periods: 82                       # to the final date of class D, in May 2032
scenarios: 10_000
seed: 1
discount: 4.5%
transferable: true

inflows:
  pool:
    model: pool
    tape: carmax-synthetic-tape.csv
    prepayment: {abs: 1.3%}
    default: {cdr: 2.5%, severity: 55%, recovery_lag: 3}
    dependence: {kind: gaussian, correlation: 10%, sector_correlation: 15%}
    claim: Retail instalment contracts secured on vehicles (synthetic).

inputs:
  finance_charge_collections: pool.interest
  principal_collections: pool.principal
  pool_begin: pool.opening_balance
  pool_end: pool.closing_balance
  sofr: 4.3%

structures:
  carmax:
    spec: ../deals/carmax-2025-3.yaml
    feasibility:
      investors:
        a4: {max_impairment: 0.5%}
        d: {max_impairment: 10%, min_multiple: 1}
