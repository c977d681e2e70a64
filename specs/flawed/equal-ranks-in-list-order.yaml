# Two lenders rank equally, but the first on the list is paid first.
format: 1
name: Equal ranks paid in list order
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
accounts:
  available: {}
positions:
  bank: {fee: 1_000}
  insurer: {fee: 1_000}
  equity: {residual: true}

waterfall:
  - {clause: 3(a), pay: {in_order: [bank, insurer]}, from: available}
  # repair: - {clause: 3(a), pay: {pro_rata: [bank, insurer]}, from: available}
  - {clause: 3(b), pay: equity, from: available}

ranking:
  - order: [[bank, insurer], equity]
