# Three fees share pro rata. Two are rounded down and the agent takes the difference, even when it is owed nothing.
# Written as {pro_rata: [agent, trustee, servicer]}, the split could not go wrong in this way.
format: 1
name: Leftover cent to a payee who is owed nothing
rounding: {unit: 0.01}

parameters:
  agent_fee: 0
inputs:
  collections: {into: available}
accounts:
  available: {}
positions:
  agent: {fee: agent_fee, unpaid: lapses}
  trustee: {fee: 1, unpaid: lapses}
  servicer: {fee: 2, unpaid: lapses}
  equity: {residual: true}
groups:
  fees: {in_order: [agent, trustee, servicer]}

define:
  shared: min(collections, fees.due)
  leftover: shared - trustee.paid - servicer.paid

waterfall:
  - {clause: 3(a), pay: trustee, amount: round_down(shared * trustee.due / fees.due), from: available}
  - {clause: 3(b), pay: servicer, amount: round_down(shared * servicer.due / fees.due), from: available}
  - {clause: 3(c), pay: agent, exactly: leftover, from: available}
  # repair: - {clause: 3(c), pay: fees, amount: leftover, from: available}
  - {clause: 3(d), pay: equity, from: available}

ranking:
  - order: [fees, equity]
