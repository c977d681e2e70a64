# The deal under uncertain revenue, as written and with a larger instalment. Both see the same paths.
format: 1
name: Toll bridge under uncertain traffic
periods: 240
scenarios: 10_000
seed: 1
discount: 5%

inflows:
  revenue: {model: lognormal, start: 21_000, volatility: 1.5%, claim: The bridge's tolls (illustrative)}

structures:
  as_written: specs/deal.yaml
  faster:
    spec: specs/deal.yaml
    parameters: {instalment: 12_000}

compare:
  - [faster.loan, as_written.loan]
