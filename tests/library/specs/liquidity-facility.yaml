# Recorded output of AbsBox/Hastructure (github.com/yellowbean/AbsBox, Apache-2.0), with that engine's quirks.
# Interest on arrears earns nothing itself and is paid first, so the state NAME_v keeps it apart.
format: 1
name: Liquidity facility
rounding: {unit: 0.01, mode: down, leftover: first}
calendar: {start: 2021-06-15, first: 2021-07-26, day: 20, every: month}

inputs:
  interest: {into: revenue}
  scheduled_principal: {into: principal}
  prepayment: {into: principal}
  recovery: {into: principal}

accounts:
  revenue: {carries: true}
  principal: {carries: true}

positions:
  a1: {balance: 1_000, interest: a1_new_u + a1_new_v}
  b: {balance: 500, interest: b_new_u + b_new_v}
  facility: {balance: 0}

state:
  a1_v: {opening: 0, next: "max(a1_v + a1_new_v - a1.interest.paid, 0)"}
  b_v: {opening: 0, next: "max(b_v + b_new_v - b.interest.paid, 0)"}

define:
  a1_u: a1.interest.arrears - a1_v
  a1_new_u: round(a1.opening * 8% * calendar.days / 365)
  a1_new_v: round(a1_u * 8% * calendar.days / 365)
  b_u: b.interest.arrears - b_v
  b_new_u: round(b.opening * 5% * calendar.days / 365)
  b_new_v: round(b_u * 5% * calendar.days / 365)

waterfall:
  - {clause: 2, draw: "max(a1_u + a1_new_u + b_u - revenue.balance, 0)", facility: facility, into: revenue}
  - {clause: 3, pay: {pro_rata: [a1.interest, b.interest]}, from: revenue}
  - {clause: 4, pay: {in_order: [a1.principal, b.principal]}, from: principal}
  - clause: 5
    when: a1.balance + b.balance == 0
    steps:
      - {pay: {pro_rata: [a1.interest, b.interest]}, from: principal}
      - {pay: facility.principal, from: [revenue, principal]}

reported:
  lines:
    A1_interest: a1.interest.paid
    A1_principal: a1.principal.paid
    A1_balance: a1.closing
    A1_interest_arrears: a1.interest.shortfall
    B_interest: b.interest.paid
    B_principal: b.principal.paid
    B_balance: b.closing
    B_interest_arrears: b.interest.shortfall
    facility_draw: facility.drawn
    facility_balance: facility.closing
    interest_acc_end_balance: revenue.closing
    principal_acc_end_balance: principal.closing
