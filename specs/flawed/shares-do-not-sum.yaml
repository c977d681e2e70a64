# 70% and 35% of revenue are more than there is.
format: 1
name: Shares do not sum
rounding: {unit: 0.01}

inputs:
  revenue: {into: available}
accounts:
  available: {}
positions:
  investor: {residual: true}
  sponsor: {residual: true}

waterfall:
  - {clause: 3(a), pay: {shares: {investor: 70%, sponsor: 35%}}, from: available}
  # repair: - {clause: 3(a), pay: {shares: {investor: 70%, sponsor: 30%}}, from: available}
