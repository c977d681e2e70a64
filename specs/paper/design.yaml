format: 1
name: The most debt service that B can sustain
description: On the paths of study.yaml, the largest debt service at which the reserve passes V4.
credit: Scala and Monaco, A Computational Framework for Financial Structures, section 7.9 and appendix D.

periods: 60
scenarios: 10_000
seed: 12345

inflows:
  revenue:
    model: lognormal
    start: 94.3
    volatility: 0.0148111
    claim: The structure's contractual right to the revenue of a toll road (illustrative).

structures:
  B:
    spec: reserve-trigger.yaml
    feasibility:
      liquidity: {account: reserve, buffer: buffer, tolerance: 5%}

design:
  maximise: debt_service
  vary:
    debt_service: {between: [50, 120], step: 0.01}
