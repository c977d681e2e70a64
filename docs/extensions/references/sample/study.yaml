format: 1
periods: 3
scenarios: 200
inflows: {INPUT: {model: lognormal, start: 100, volatility: 5%}}
structures:
  STRUCTURE1: old.yaml
  STRUCTURE2:
    spec: new.yaml
    feasibility: {liquidity: {account: ACCOUNT2, buffer: 5, tolerance: 5%}}
design: {structure: STRUCTURE2, maximise: PARAMETER, vary: {PARAMETER: [70, 80]}}
