format: 1
name: "Structure A: sequential"
description: Revenue pays level debt service, and the junior takes what is left.
credit: Scala and Monaco, A Computational Framework for Financial Structures, section 7.3.

parameters:
  debt_service: {value: 94, range: [0, 1_000_000], label: Debt Service}

inputs:
  revenue: {into: available}

accounts:
  available: {label: Available Funds}

positions:
  senior: {fee: debt_service, unpaid: lapses, label: Senior}
  junior: {residual: true, label: Junior}

waterfall:
  - {clause: 7.3(a), pay: senior, from: available}
  - {clause: 7.3(b), pay: junior, from: available}

ranking:
  - order: [senior, junior]
