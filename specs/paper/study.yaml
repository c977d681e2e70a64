format: 1
name: Three structures on the same revenue
description: A sequential waterfall, a reserve with a trigger, and a revenue share, each fed the same lognormal revenue.
credit: Scala and Monaco, A Computational Framework for Financial Structures, section 7 and appendix C.

periods: 60
scenarios: 10_000
seed: 12345                       # the paper gives none; this one was found by trial

inflows:
  revenue:
    model: lognormal
    start: 94.3
    volatility: 0.0148111         # printed in the paper as 0.0148; the further digits are fitted to its table
    claim: The structure's contractual right to the revenue of a toll road (illustrative).

structures:
  A: sequential.yaml
  B:
    spec: reserve-trigger.yaml
    feasibility:
      liquidity: {account: reserve, buffer: buffer, tolerance: 5%}
  C: revenue-share.yaml

compare:
  - [B.senior, A.senior]
  - [B.junior, A.junior]
  - [C.investor, A.senior]
