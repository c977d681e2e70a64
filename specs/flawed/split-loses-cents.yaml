# Both parts of an 80/20 split are rounded down, so they can fall a cent short of the whole.
format: 1
name: Split loses cents
rounding: {unit: 0.01}

inputs:
  revenue: {into: available}
accounts:
  available: {}
positions:
  investor: {residual: true}
  sponsor: {residual: true}

waterfall:
  - {clause: 3(a), pay: investor, amount: round_down(revenue * 80%), from: available}
  - {clause: 3(b), pay: sponsor, amount: round_down(revenue * 20%), from: available}
  # repair: - {clause: 3(b), pay: sponsor, from: available}
