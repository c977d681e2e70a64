# The order after acceleration ends at class A. It omits class B and the residual, so cash has nowhere to go.
format: 1
name: Cash stranded in one regime
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
  notice_given: {type: flag}
accounts:
  available: {}
positions:
  a: {balance: 100}
  b: {balance: 50}
  equity: {residual: true}

triggers:
  accelerated: {when: notice_given, cures: false}

waterfall:
  - unless: accelerated
    steps:
      - {clause: 3(a), pay: {in_order: [a.principal, b.principal]}, amount: 10, from: available}
      - {clause: 3(b), pay: equity, from: available}
    otherwise:
      - {clause: 4(a), pay: a.principal, from: available}
      # repair: - {clause: 4(a), pay: {in_order: [a.principal, b.principal, equity]}, from: available}

ranking:
  - order: [a.principal, b.principal]
