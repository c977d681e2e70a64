# A floating coupon has no floor, so a low enough index has the noteholders owing interest.
format: 1
name: Negative coupon
rounding: {unit: 0.01}
calendar: {start: 2026-01-15, every: quarter}

inputs:
  collections: {into: available}
  euribor: {min: -0.55%, max: 10%}
accounts:
  available: {}
positions:
  note: {balance: 1_000_000, rate: euribor + 0.42%, day_count: act/360}
  # repair: note: {balance: 1_000_000, rate: "max(euribor + 0.42%, 0)", day_count: act/360}
  equity: {residual: true}

waterfall:
  - {clause: 3(a), pay: note.interest, from: available}
  - {clause: 3(b), pay: note.principal, from: available}
  - {clause: 3(c), pay: equity, from: available}

ranking:
  - order: [note.interest, note.principal, equity]
