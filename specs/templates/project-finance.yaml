# A project loan. Change the figures, then run `contractspec check` and `contractspec prove` on this file.
format: 1
name: Project finance loan
description: >
  Revenue pays operating costs, then scheduled debt service, with a reserve behind it. While cover is thin, spare cash
  is locked up. Otherwise part of it prepays the loan and the sponsor takes the rest.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2026-06-30, every: half_year, day: 31}

parameters:
  lock_up_dscr: {value: 1.15, label: Lock-up DSCR}
  sweep_share: {value: 50%, range: [0, 1], label: Cash Sweep Share}
  reserve_target: {value: 1_300_000, label: Reserve Target}

inputs:
  revenue: {into: proceeds, label: Revenue}
  operating_costs: {min: 0, label: Operating Costs}

accounts:
  proceeds: {label: Proceeds Account}
  reserve: {opening: reserve_target, carries: true, label: Debt Service Reserve}
  locked: {carries: true, label: Lock-up Account}

positions:
  operator: {fee: operating_costs, label: Operator}
  loan: {balance: 10_000_000, rate: 6%, day_count: 30/360, unpaid: compounds, label: Senior Loan}
  sponsor: {residual: true, label: Sponsor}

schedules:
  # The most that may be outstanding after each date. A prepayment therefore counts against the next instalments.
  planned_balance:
    label: Planned Balance
    by_period: [9_000_000, 8_000_000, 7_000_000, 6_000_000, 5_000_000, 4_000_000, 3_000_000, 2_000_000, 1_000_000, 0]

define:
  instalment: {value: "max(loan.opening - planned_balance, 0)", label: Scheduled Principal}

triggers:
  lock_up:                              # a coverage test is on while it fails
    label: Lock-up
    cover: revenue - operating_costs
    of: loan.interest.due + instalment
    at_least: lock_up_dscr

waterfall:
  - {clause: 1, text: operating costs, pay: operator, from: [proceeds, locked]}
  - {clause: 2, text: interest on the loan, pay: loan.interest, from: [proceeds, locked, reserve]}
  - {clause: 3, text: scheduled principal, name: repayment, pay: loan.principal, amount: instalment,
     from: [proceeds, locked, reserve]}
  - {clause: 4, text: the reserve up to its target, name: refill, top_up: reserve, to: reserve_target,
     from: [proceeds, locked], when: loan.balance > 0}
  - when: lock_up
    steps:
      - {clause: 5, text: while the test fails all spare cash is held, move: all, from: proceeds, into: locked}
    otherwise:
      - {clause: 6, text: once it passes the held cash is released, move: all, from: locked, into: proceeds}
      - {clause: 7, text: a share of spare cash prepays the loan, name: sweep, pay: loan.principal,
         amount: sweep_share * proceeds.balance, from: proceeds}
      - {clause: 8, text: the sponsor takes the rest, pay: sponsor, from: proceeds}
      - {clause: 9, text: and the reserve once the loan is repaid, pay: sponsor, from: reserve, when: loan.balance == 0}

ranking:
  - order: [loan.interest, repayment, refill, sponsor]
    leaves_out: refill                  # it stops once the loan is repaid
  - {order: [repayment, sweep, sponsor], when: not lock_up}
  - {from: proceeds, order: [operator, loan.interest]}   # the reserve is for lenders only

properties:
  rankings_complete: {}
  no_cash_left_behind: {}
  nothing_leaks_in_lock_up:
    label: The sponsor is paid nothing during a lock-up
    whenever: lock_up
    always: sponsor.paid == 0
  on_schedule_before_distributions:
    label: The sponsor is paid only if the loan is on or ahead of its schedule
    whenever: sponsor.paid > 0
    always: loan.closing <= planned_balance

examples:
  - name: Thin cover locks cash up, and the next good period releases and sweeps it
    inputs: {operating_costs: 500_000}
    periods:
      - inputs: {revenue: 1_900_000}    # 1,400,000 against debt service of 1,300,000 is 1.08 times
        expect: {lock_up: true, locked.closing: 100_000, sponsor.paid: 0}
      - inputs: {revenue: 2_270_000}    # 500,000 is spare after 1,270,000 of debt service
        expect: {lock_up: false, sweep.paid: 300_000, sponsor.paid: 300_000, loan.closing: 7_700_000}
  - name: The reserve covers a shortfall
    periods:
      - inputs: {revenue: 1_500_000, operating_costs: 500_000}
        expect: {loan.paid: 1_300_000, reserve.closing: 1_000_000}
