# Frozen: every field of format 1. The deal is invented. Add to this folder, and never edit what is in it.
format: 1
name: Every field
description: A deal that uses each field of the format.
credit: Invented for this test.
currency: EUR
agreement: {file: agreement.md, priorities: ["4"], not_modelled: {4(b): It is modelled under no clause.}}
rounding: {unit: 0.01, mode: half_even, leftover: last}
calendar:
  start: 2026-01-15
  every: month
  first: 2026-02-15
  end: 2030-01-15
  day: 15
  shift: following
  centres: TARGET
  holidays: [2026-03-16]
  column: paid_on
  start_column: accrued_from

parameters:
  target: {value: 100, range: [0, 1_000], label: Reserve Target, clause: "1.1", text: one hundred, interpretation: In euros.}
  margin: 200bp
inputs:
  cash: {into: pot, column: Collections}
  index: {min: 0, max: 20%, unit: percent, blank: 0}
  loss: {min: 0, default: 0}
  enforced: {type: flag, default: false}
assume: [loss <= 5_000]
accounts:
  pot: {}
  reserve: {carries: true, opening: target}
positions:
  trustee: {fee: 30, unpaid: lapses}
  agent: {fee: 10}
  a: {balance: 12_000, rate: index + margin, day_count: 30/360, accrues_between: scheduled, maturity: 2030-01-15}
  b: {balance: 3_600, rate: 10%, day_count: act/360, days: 30, unpaid: compounds}
  line: {limit: 500, interest: 1}
  equity: {residual: true}
  manager: {residual: true}
groups:
  fees: {pro_rata: [trustee, agent]}
ledgers:
  deficiency: {opening: 0, limit: b.opening}
caps:
  fee_cap: {limit: 20, per: period}
schedules:
  instalment: {by_period: [100, 200]}
  carry: {by_date: {2026-02-15: 20%, 2028-02-15: 25%}}
state:
  losses: {opening: 0, next: losses + loss}
define:
  notes: {value: a.opening + b.opening}
triggers:
  stressed: {when: losses > 1_000, running: 2, until: loss == 0}
  accelerated: {when: enforced, cures: false}
  par: {cover: 20_000 - losses, of: notes, at_least: 105%}
  income: {cover: cash, interest_on: [a], at_least: 1.1}

waterfall:
  - {receive: 5, into: pot}
  - {draw: 50, facility: line, into: pot, when: cash < 100}
  - {write_down: loss, against: deficiency}
  - {write_up: 0, against: b}
  - {test: par}
  - {clause: 4(a), name: capped_fees, pay: fees, within: fee_cap, from: [pot, reserve]}
  - {pay: {in_order: [line.interest, a.interest, {pay: b.interest, amount: 1_000, when: not accelerated}]}, from: pot}
  - {pay: line.principal, from: pot}
  - {clear: deficiency, from: pot, into: reserve}
  - {top_up: reserve, to: target, from: pot, unless: accelerated}
  - {move: "max(reserve.balance - target, 0)", from: reserve, into: pot}
  - when: stressed or accelerated or par or income
    steps:
      - {pay: {in_order: [a.principal, b.principal]}, from: pot}
    otherwise:
      - {pay: a.principal, amount: instalment, from: pot}
  - {pay: {shares: [{pay: manager, share: carry}, {pay: equity, share: 1 - carry}]}, from: pot}
  - {pay: equity, exactly: pot.balance, from: pot}

ranking:
  - {order: [a.interest, [equity, manager]], when: not enforced, from: pot}
properties:
  locked_out: {whenever: accelerated and a.closing > 0, always: equity.paid == 0, assuming: index <= 10%}
  equity_is_paid: {reachable: equity.paid > 0}
  never_short: {always: trustee.shortfall == 0, expect: refuted, because: The cap is below the fees.}
regulation:
  retention: {retained: b.original, exposures: 20_000}
  enforcement: accelerated
  allowance: target
  seniority: [a, b]
  sequential_when: stressed
reported:
  opening: {reserve: target}
  state: roll
  tolerance: 0.01
  lines:
    coupon: {value: a.rate, unit: percent, tolerance: 0}
    paid_to_equity: equity.paid
examples:
  - name: An ordinary month
    set: {margin: 1%}
    date: 2026-04-15
    opening: {a: 6_000}
    inputs: {index: 3%}
    periods:
      - inputs: {cash: 766}
        expect:
          trustee.paid: 15                # 20 x 30 / 40
          a.interest.paid: 20             # 6,000 x 4% / 12
          b.interest.paid: 30             # 3,600 x 10% x 30 / 360
          a.closing: 5_800
          equity.paid: 400                # 80% of 766 + 5 - 20 - 1 - 20 - 30 - 200
