# A senior bonus falls due in full once revenue passes 100, so a little more revenue leaves the junior with less.
# If the agreement means that, declare the cliff as a trigger. Here the bonus was meant to come out of the excess.
format: 1
name: Undeclared cliff
rounding: {unit: 0.01}

inputs:
  revenue: {into: available}
accounts:
  available: {}
positions:
  senior: {fee: 60}
  bonus: {fee: "if(revenue > 100, 20, 0)"}
  # repair: bonus: {fee: "min(max(revenue - 100, 0), 20)"}
  junior: {residual: true}

waterfall:
  - {clause: 3(a), pay: senior, from: available}
  - {clause: 3(b), pay: bonus, from: available}
  - {clause: 3(c), pay: junior, from: available}

ranking:
  - order: [senior, bonus, junior]
