# An advance repaid out of revenue. Change the figures, then run `contractspec check` and `contractspec prove`.
format: 1
name: Revenue-based financing
description: >
  The investor takes a share of each month's revenue, or a minimum if that is more, until it has had a fixed multiple
  of its advance. The share steps up after three years.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2026-01-31, every: month}

parameters:
  advance: {value: 500_000, label: Advance}
  multiple: {value: 1.5, range: [1, 3], label: Repayment Multiple}   # proofs cover the whole range
  minimum_payment: {value: 5_000, label: Minimum Payment}

inputs:
  revenue: {into: receipts, label: Revenue}

accounts:
  receipts: {label: Collection Account}

positions:
  investor: {balance: advance * multiple, label: Investor}   # the cap is a balance that earns nothing
  company: {residual: true, label: Company}

schedules:
  revenue_share: {by_date: {2026-02-28: 8%, 2029-02-28: 10%}, label: Revenue Share}

state:
  arrears: {opening: 0, next: remittance.shortfall, label: Arrears}

waterfall:
  - clause: 1
    text: the investor's share or the minimum, with any arrears, until the cap is reached
    name: remittance
    pay: investor.principal
    amount: max(revenue_share * revenue, minimum_payment) + arrears
    from: receipts
  - {clause: 2, text: the company keeps the rest, pay: company, from: receipts}

ranking:
  - order: [remittance, company]

properties:
  rankings_complete: {}
  no_cash_left_behind: {}
  capped:
    label: The investor never has more than the agreed multiple
    always: investor.paid_to_date + investor.closing == investor.original
  can_be_repaid: {label: The cap can be reached, reachable: investor.closing == 0}

examples:
  - name: A missed minimum is made up, and payments stop at the cap
    periods:
      - inputs: {revenue: 3_000}
        expect: {investor.paid: 3_000, arrears.closing: 2_000}
      - inputs: {revenue: 100_000}
        expect: {investor.paid: 10_000, company.paid: 90_000}
      - inputs: {revenue: 10_000_000}   # 8% would be 800,000
        expect: {investor.paid: 737_000, investor.paid_to_date: 750_000}
      - inputs: {revenue: 100_000}
        expect: {investor.paid: 0, company.paid: 100_000}
