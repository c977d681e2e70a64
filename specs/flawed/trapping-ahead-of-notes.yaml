# The excess over interest is trapped before the fees have been counted, so the notes bear the fees.
format: 1
name: Trapping ahead of the notes
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
accounts:
  available: {}
  spread_account: {carries: true}
positions:
  servicer: {fee: 5}
  notes: {balance: 1_000, interest: 90}

define:
  excess: max(collections - notes.interest.due, 0)
  # repair: excess: max(collections - servicer.due - notes.interest.due, 0)

waterfall:
  - {clause: 3(a), name: trapping, move: excess, from: available, into: spread_account}
  - {clause: 3(b), pay: servicer, from: available}
  - {clause: 3(c), pay: notes.interest, from: available}

ranking:
  - order: [servicer, notes.interest, trapping]
