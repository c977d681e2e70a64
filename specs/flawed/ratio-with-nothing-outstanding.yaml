# The pool is divided by the notes, which works until the period after they are repaid.
format: 1
name: Ratio with nothing outstanding
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
  pool: {min: 0}
accounts:
  available: {}
positions:
  notes: {balance: 300}
  equity: {residual: true}

triggers:
  undercollateralised: {clause: 1.1, when: pool / notes.opening < 110%}
  # repair: undercollateralised: {clause: 1.1, when: pool < 110% * notes.opening}

waterfall:
  - {clause: 3(a), name: instalment, pay: notes.principal, amount: 100, from: available}
  - {clause: 3(b), pay: notes.principal, from: available, when: undercollateralised}
  - {clause: 3(c), pay: equity, from: available}

ranking:
  - order: [instalment, equity]
