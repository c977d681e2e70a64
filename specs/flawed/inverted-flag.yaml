# The reserve is released while the trigger is on, not off. No general law can tell: the deal's own property does.
format: 1
name: Inverted flag
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
  delinquencies: {min: 0, max: 100%}
accounts:
  available: {}
  reserve: {opening: 50, carries: true}
positions:
  lender: {fee: 100}
  equity: {residual: true}

triggers:
  distress: {when: delinquencies >= 10%}

waterfall:
  - {clause: 3(a), pay: lender, from: [available, reserve]}
  - {clause: 3(b), pay: equity, from: available}
  - {clause: 3(c), name: release, pay: equity, amount: 10, from: reserve, when: distress}
  # repair: - {clause: 3(c), name: release, pay: equity, amount: 10, from: reserve, unless: distress}

ranking:
  - order: [lender, equity]

properties:
  reserve_kept_in_distress: {whenever: distress, always: release.paid == 0}
