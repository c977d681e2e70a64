# Recorded output of AbsBox/Hastructure (github.com/yellowbean/AbsBox, Apache-2.0), with that engine's quirks.
format: 1
name: Amortising reserve with a floor
rounding: {unit: 0.01, mode: down, leftover: first}
calendar: {start: 2022-07-26, every: month}

inputs:
  interest: {into: revenue}
  scheduled_principal: {into: principal}
  prepayment: {into: principal}
  recovery: {into: principal}
  pool_balance: {min: 0}

accounts:
  revenue:
  principal:
  reserve: {opening: 15_757_708.38, carries: true}

positions:
  senior: {balance: 716_739_000, rate: 2.6%, day_count: act/365F}
  sub: {balance: 270_000_000}
  residual: {residual: true}

waterfall:
  - {clause: 1, move: all, from: reserve, into: revenue}
  - {clause: 2, pay: senior.interest, from: revenue}
  - {clause: 3, name: deposit, top_up: reserve, to: "max(1.2% * pool_balance, 6_565_711.82)", from: revenue}
  - {clause: 4, move: all, from: revenue, into: principal}
  - {clause: 5, pay: {in_order: [senior.principal, sub.principal]}, from: principal}
  - {clause: 6, move: all, from: reserve, into: principal, when: senior.balance + sub.balance == 0}
  - {clause: 7, pay: residual, from: principal}

reported:
  lines:
    senior_interest: senior.interest.paid
    senior_principal: senior.principal.paid
    senior_balance: senior.closing
    sub_residual: residual.paid
    sub_principal: sub.principal.paid
    sub_balance: sub.closing
    reserve_deposit: deposit.paid
    revenue_acc_end_balance: revenue.closing
    principal_acc_end_balance: principal.closing
    reserve_end_balance: reserve.closing
