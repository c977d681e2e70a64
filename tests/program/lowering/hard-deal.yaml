# One deal with each of the further claims and functions, for the tests that every command handles them.
format: 1
name: Hard Deal
rounding: {unit: 0.01}
calendar: {start: 2026-01-25, every: month}
parameters: {hurdle: 8%, size: 1000, delay: 10}
inputs:
  cash: {into: pot}
  libor: {min: 0, max: 20%}
  wac: {min: 0, max: 20%}
  loss: {min: 0}
  default: {type: flag}
accounts:
  pot: {}
  reserve: {opening: "sum_ahead(service, 2)", carries: true, rate: 3%, day_count: act/360}
schedules:
  service: {by_period: [100, 10% * size, 120, 0]}
  target: {by_date: {2026-01-25: 900, 2026-03-25 + delay: 50% * size}}
caps: {most: {limit: 20, per: year, when: not default}}
positions:
  trustee: {fee: 10, arrears_rate: 8%, day_count: act/360}
  a: {balance: size, rate: libor + 28bp, day_count: act/360, rate_cap: wac, carry_forward_rate: a.uncapped_rate, reimbursable: true, maturity: 2027-01-25}
  pref: {fee: "npv(1%, service) * ((1 + hurdle) ^ (30 / 365) - 1)"}
  bonus: {fee: "average_last(cash, 3) * 1% + previous(a.interest.paid_to_date, 0) * 1% * 1.08 ^ 4.5", unpaid: lapses}
  equity: {residual: true}
groups: {notes: {in_order: [a.principal]}}
pro_forma: {a_after: {value: notes.balance, after: [1, 2, 3]}}
triggers: {turbo: {when: "a_after > 950 and sum_last(loss, 3) > 5"}}
waterfall:
  - {clause: 0, receive: reserve.earnings, into: pot}
  - {clause: 1, pay: trustee, within: most, from: pot}
  - {clause: 2, pay: a.interest, from: [pot, reserve]}
  - {clause: 3, pay: notes, down_to: target, from: pot}
  - {clause: 4, pay: notes, amount: "if(turbo, notes.balance, notes.matured_balance)", from: pot}
  - {clause: 5, pay: {in_order: [a.reimbursement, a.carry_forward, pref, bonus]}, from: pot}
  - {clause: 6, pay: equity, from: pot}
  - {clause: 7, write_down: loss, against: a}
ranking:
  - order: [a.interest, a.reimbursement, a.carry_forward, pref, bonus, equity]
