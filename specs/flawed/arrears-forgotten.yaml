# Interest that is missed is dropped, so equity is paid while the lender has had less than it has earned.
format: 1
name: Arrears forgotten
rounding: {unit: 0.01}

inputs:
  collections: {into: available}
accounts:
  available: {}
positions:
  lender: {fee: 100, unpaid: lapses}
  # repair: lender: {fee: 100}
  equity: {residual: true}

waterfall:
  - {clause: 3(a), pay: lender, from: available}
  - {clause: 3(b), pay: equity, from: available}

ranking:
  - order: [lender, equity]

properties:
  arrears_never_vanish: {}
  lender_whole_before_equity: {whenever: equity.paid > 0, always: lender.paid_to_date == 100 * period}
