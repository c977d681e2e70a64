format: 1
name: CarMax 2025-3 under a constant default rate
description: >
  One deterministic scenario, for break-even stresses. The single rep line is SYNTHETIC, with the deal's initial pool
  balance, so these figures say nothing about the real notes. The notes are never accelerated.

periods: 82

inflows:
  pool:
    model: pool
    loans: [{balance: 1_457_298_932.54, rate: 9.4%, term: 60, age: 6}]
    prepayment: {abs: 1.3%}
    default: {cdr: 2.5%, severity: 55%, recovery_lag: 3}
    dependence: deterministic
    claim: Retail instalment contracts secured on vehicles (synthetic).

inputs:
  finance_charge_collections: pool.interest
  principal_collections: pool.principal
  pool_begin: pool.opening_balance
  pool_end: pool.closing_balance
  sofr: 4.3%

structures:
  carmax: ../deals/carmax-2025-3.yaml
