# All the remaining cash goes out as principal, though the note may be owed less. Cash is conserved all the same.
format: 1
name: Principal beyond the balance
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
accounts:
  available: {}
positions:
  note: {balance: 100}
  equity: {residual: true}

waterfall:
  - {clause: 3(a), pay: note.principal, exactly: available.balance, from: available}
  # repair: - {clause: 3(a), pay: note.principal, from: available}
  - {clause: 3(b), pay: equity, from: available}

ranking:
  - order: [note.principal, equity]
