# Frozen: a format-1 study with each inflow model. The figures are invented.
format: 1
name: Every model
description: Each inflow model, and each section of a study.
credit: Invented for this test.
periods: 4
scenarios: 64
seed: 7
sampler: random
confidence: 90%
loss: period
discount: {curve: {1: 3%, 5: 4%}}
periods_per_year: 12
transferable: true
inflows:
  sales: {model: lognormal, start: 5, volatility: 5%, drift: 0.1%, scale: 1, seasonality: [1.1, 0.9], claim: Sales.}
  tolls: {model: bootstrap, history: {file: history.csv, column: vehicles, date: date, decimal: point}, block: 2, resample: returns, keep_drift: false, scale: 0.01}
  grant: {model: paths, values: [[1, 1, 1, 1], [0, 0, 0, 0]], weights: [75%, 25%], signed: false, risk_factor: Policy.}
  index: {model: short_rate, start: 4%, mean: 3%, reversion: 0.25, volatility: 90bp, floor: 0, cap: 10%}
  fire:
    model: claims
    frequency: 2
    variance: 3
    severity: {distribution: gamma, shape: 2, scale: 0.1}
    layers: {working: {excess: 0.1, limit: 1}}
  book:
    model: pool
    tape: {file: tape.csv, columns: {balance: UPB}, percent: [rate], assume: {age: 0}, total: 300}
    dependence: {kind: student_t, degrees: 5, correlation: 10%, sector_correlation: 20%}
    prepayment: {psa: 150%}
    default: {cdr: [2%, 3%], by_age: true, multiple: 1, severity: 50%, recovery_lag: 1, advances: true, none_in_last: 1}
    restructuring: {rate: 1%, forgiven: 10%, rate_cut: 1%, extension: 2}
    servicing_fee: 25bp
  lines:
    model: pool
    loans: [{id: one, balance: 100, rate: 6%, term: 12, age: 3, baseline: interest_only, interest_only: 2}]
    dependence: deterministic
inputs:
  cash: sales + tolls + grant + 10 * index + fire.working + book.interest + lines.interest
structures:
  plain: proved.yaml
  lean:
    spec: proved.yaml
    parameters: {service: 8}
    inputs: {cash: sales + tolls + 3}
    positions: {senior: {benchmark: 32, invested: 30}}
    feasibility:
      originator: {retains: junior, cost: 0.1, outside_option: -1}
      investors: {senior: {max_impairment: 5%, min_multiple: 0.5, requires: senior.loss_rate <= 1%}}
      regulatory: [target >= service]
      liquidity: {account: reserve, buffer: 5, tolerance: 5%, max_support: 1, from_opening: true}
compare: [[lean.senior, plain.senior]]
design:
  structure: lean
  maximise: senior.mean
  vary: {service: {between: [4, 12], step: 1}, target: {one_of: [20, 30]}}
  alternatives: {same: proved.yaml}
  keep_ranking: true
  evaluations: 20
