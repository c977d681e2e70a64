# The manager's catch-up reads the return paid before this period, and misses what the step above has just paid.
format: 1
name: Hurdle blind to this period

inputs:
  proceeds: {into: available}
accounts:
  available: {}
positions:
  preferred: {fee: 80, label: Preferred Return}
  catch_up: {residual: true}
  investors: {residual: true}

define:
  catch_up_due: preferred.paid_before / 4 - catch_up.paid_before
  # repair: catch_up_due: preferred.paid_to_date / 4 - catch_up.paid_before

waterfall:
  - {clause: 3(a), pay: preferred, from: available}
  - {clause: 3(b), pay: catch_up, amount: catch_up_due, from: available}
  - {clause: 3(c), pay: investors, from: available}

properties:
  caught_up_first:
    label: Nothing more is distributed until the catch-up is a fifth of the first two tiers
    whenever: investors.paid > 0
    always: catch_up.paid_to_date == 20% * (preferred.paid_to_date + catch_up.paid_to_date)
