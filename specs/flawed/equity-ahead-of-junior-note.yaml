# While the coverage test fails, cash should repay the notes. The step stops at class A, and the rest skips class B.
format: 1
name: Equity ahead of a junior note
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
  collateral: {min: 0}
accounts:
  available: {}
positions:
  a: {balance: 100}
  b: {balance: 50}
  equity: {residual: true}

triggers:
  coverage: {cover: collateral, at_least: 120%, of: a.balance + b.balance}

waterfall:
  - {clause: 3(a), pay: a.principal, from: available, when: coverage}
  # repair: - {clause: 3(a), pay: {in_order: [a.principal, b.principal]}, from: available, when: coverage}
  - {clause: 3(b), pay: equity, from: available}

ranking:
  - {order: [a.principal, b.principal, equity], when: coverage}
