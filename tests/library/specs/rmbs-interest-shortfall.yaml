# Recorded output of AbsBox/Hastructure (github.com/yellowbean/AbsBox, Apache-2.0), with that engine's quirks.
# Interest on arrears earns nothing itself and is paid first, so the state NAME_v keeps it apart.
format: 1
name: Lasting interest shortfall with a rate reset
rounding: {unit: 0.01, mode: down, leftover: first}
calendar: {start: 2022-10-02, every: month}

inputs:
  interest: {into: revenue}
  scheduled_principal: {into: principal}
  prepayment: {into: principal}
  recovery: {into: principal}

accounts:
  revenue:
  principal:

positions:
  a1: {balance: 3_000_000_000, interest: a1_new_u + a1_new_v}
  a2: {balance: 5_000_000_000, interest: a2_new_u + a2_new_v}
  a3: {balance: 6_999_000_000, interest: a3_new_u + a3_new_v}
  sub: {balance: 2_123_875_534.53}
  residual: {residual: true}

state:
  a1_v: {opening: 0, next: "max(a1_v + a1_new_v - a1.interest.paid, 0)"}
  a2_v: {opening: 0, next: "max(a2_v + a2_new_v - a2.interest.paid, 0)"}
  a3_v: {opening: 0, next: "max(a3_v + a3_new_v - a3.interest.paid, 0)"}

define:
  days_after_reset: if(calendar.month == 3, 1, 0)   # each 1 March splits a period into two accruals
  a1_head: if(date <= 2023-03-02, 3%, 5%) * (calendar.days - days_after_reset) / 365
  a1_tail: 5% * days_after_reset / 365
  a1_u: a1.interest.arrears - a1_v
  a1_new_u: round(a1.opening * a1_head) + round(a1.opening * a1_tail)
  a1_new_v: round(a1_u * a1_head) + round((a1_u + round(a1.opening * a1_head)) * a1_tail)
  a2_head: if(date <= 2023-03-02, 3%, 6%) * (calendar.days - days_after_reset) / 365
  a2_tail: 6% * days_after_reset / 365
  a2_u: a2.interest.arrears - a2_v
  a2_new_u: round(a2.opening * a2_head) + round(a2.opening * a2_tail)
  a2_new_v: round(a2_u * a2_head) + round((a2_u + round(a2.opening * a2_head)) * a2_tail)
  a3_head: if(date <= 2023-03-02, 3%, 7%) * (calendar.days - days_after_reset) / 365
  a3_tail: 7% * days_after_reset / 365
  a3_u: a3.interest.arrears - a3_v
  a3_new_u: round(a3.opening * a3_head) + round(a3.opening * a3_tail)
  a3_new_v: round(a3_u * a3_head) + round((a3_u + round(a3.opening * a3_head)) * a3_tail)

waterfall:
  - {clause: 1, pay: {pro_rata: [a1.interest, a2.interest, a3.interest]}, from: revenue}
  - {clause: 2, move: all, from: revenue, into: principal}
  - {clause: 3, pay: {in_order: [a1.principal, a2.principal, a3.principal, sub.principal, residual]}, from: principal}

reported:
  lines:
    A1_interest: a1.interest.paid
    A1_principal: a1.principal.paid
    A1_balance: a1.closing
    A1_interest_arrears: a1.interest.shortfall
    A2_interest: a2.interest.paid
    A2_principal: a2.principal.paid
    A2_balance: a2.closing
    A2_interest_arrears: a2.interest.shortfall
    A3_interest: a3.interest.paid
    A3_principal: a3.principal.paid
    A3_balance: a3.closing
    A3_interest_arrears: a3.interest.shortfall
    sub_residual: residual.paid
    sub_principal: sub.principal.paid
    sub_balance: sub.closing
    revenue_acc_end_balance: revenue.closing
    principal_acc_end_balance: principal.closing
