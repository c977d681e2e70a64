# Recorded output of AbsBox/Hastructure (github.com/yellowbean/AbsBox, Apache-2.0), with that engine's quirks.
# Interest on arrears earns nothing itself and is paid first, so the state NAME_v keeps it apart.
format: 1
name: One-off fee and pro rata seniors
rounding: {unit: 0.01, mode: down, leftover: first}
calendar: {start: 2021-06-15, first: 2021-07-26, day: 20, every: month}

inputs:
  interest: {into: collection}
  scheduled_principal: {into: collection}
  prepayment: {into: collection}
  recovery: {into: collection}

accounts:
  collection:

positions:
  trustee: {fee: "if(period == 1, 30, 0)"}
  a1: {balance: 500, interest: a1_new_u + a1_new_v}
  a2: {balance: 500, interest: a2_new_u + a2_new_v}
  b: {balance: 1_000}
  residual: {residual: true}

state:
  a1_v: {opening: 0, next: "max(a1_v + a1_new_v - a1.interest.paid, 0)"}
  a2_v: {opening: 0, next: "max(a2_v + a2_new_v - a2.interest.paid, 0)"}

define:
  a1_u: a1.interest.arrears - a1_v
  a1_new_u: round(a1.opening * 7% * calendar.days / 365)
  a1_new_v: round(a1_u * 7% * calendar.days / 365)
  a2_u: a2.interest.arrears - a2_v
  a2_new_u: round(a2.opening * 7% * calendar.days / 365)
  a2_new_v: round(a2_u * 7% * calendar.days / 365)

waterfall:
  - {clause: 1, pay: trustee, from: collection}
  - {clause: 2, pay: {pro_rata: [a1.interest, a2.interest]}, from: collection}
  - {clause: 3, pay: {pro_rata: [a1.principal, a2.principal]}, from: collection, when: date >= 2022-01-20}
  - {clause: 4, pay: b.principal, from: collection}
  - {clause: 5, pay: residual, from: collection}

reported:
  lines:
    fee_trustee_paid: trustee.paid
    A1_interest: a1.interest.paid
    A1_principal: a1.principal.paid
    A1_balance: a1.closing
    A2_interest: a2.interest.paid
    A2_principal: a2.principal.paid
    A2_balance: a2.closing
    B_principal: b.principal.paid
    B_balance: b.closing
    B_residual: residual.paid
    collection_end_balance: collection.closing
