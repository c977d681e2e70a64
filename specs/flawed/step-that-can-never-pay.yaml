# A fee is placed after the residual, which leaves nothing for it.
format: 1
name: Step that can never pay
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
accounts:
  available: {}
positions:
  lender: {fee: 100}
  manager: {fee: 10}
  equity: {residual: true}

waterfall:
  - {clause: 3(a), pay: lender, from: available}
  - {clause: 3(c), pay: equity, from: available}
  - {clause: 3(b), pay: manager, from: available}
  # repair: move this step up
