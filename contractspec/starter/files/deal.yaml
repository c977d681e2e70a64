# A fictional loan to a toll bridge. Put your own deal in its place, one clause at a time, and run
# `contractspec check` after each change.
format: 1
name: Toll bridge loan
currency: USD
agreement: agreement.htm                # `outline` shows its clauses, and `trace` holds this spec against them
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2026-01-15, every: month, clause: definition of Payment Date}

parameters:                             # fixed for the deal's life; --set NAME=VALUE overrides one
  instalment: {value: 10_000, label: Monthly Instalment}
  reserve_target: {value: 30_000, label: Reserve Target}

inputs:                                 # the columns of data/inputs.csv
  revenue: {into: available}            # cash, and the account that receives it

accounts:
  available: {label: Available Funds}   # must be empty when each period ends
  reserve: {opening: reserve_target, carries: true, label: Reserve Account, clause: 3}

positions:                              # those who are paid; unpaid fees and interest stay owed
  operator: {fee: 2_000, label: Operator}
  loan: {balance: 1_200_000, rate: 6%, day_count: 30/360, label: Loan, clause: 2}
  sponsor: {residual: true, label: Sponsor}

waterfall:                              # each step pays the least of its amount, what is owed and the cash at hand
  - clause: 5(a)
    pay: operator
    from: available
  - clause: 5(b)
    pay: loan.interest
    from: [available, reserve]
    cites: 3                            # a further clause that the step carries out
  - clause: 5(c)
    name: repayment                     # so that the ranking and formulas can speak of this step
    pay: loan.principal
    amount: instalment
    from: available
  - clause: 5(d)
    name: refill
    top_up: reserve
    to: reserve_target
    from: available
  - clause: 5(e)
    pay: sponsor
    from: available

# What the agreement promises. Write this from its words, not from the steps above: `prove` holds one against the other.
ranking:
  - order: [operator, loan.interest, repayment, refill, sponsor]
    from: available

properties:                             # proved for every period and every input, as the built-in ones are
  rankings_complete: {}                 # no payment is outside the ranking above
  reserve_full_before_sponsor:
    label: The sponsor is paid only if the reserve ends the period at its target
    whenever: sponsor.paid > 0
    always: reserve.closing >= reserve_target

reported:                               # for `reconcile`
  map: map.yaml                         # how to read the statements in reports/
  lines:                                # columns of the map, or of data/reported.csv, and what each should equal
    operator_fee: operator.paid
    interest: loan.interest.paid
    principal: loan.principal.paid
    distribution: sponsor.paid
    loan_balance: loan.closing
    reserve_balance: reserve.closing

# Figures worked from the terms. They catch what no general law can, such as a wrong rate.
examples:
  - name: The reserve covers a thin month, and is refilled ahead of the sponsor
    periods:
      - inputs: {revenue: 25_000}
        expect: {operator.paid: 2_000, loan.interest.paid: 6_000, sponsor.paid: 7_000}   # 1,200,000 x 6% / 12
      - inputs: {revenue: 5_000}
        expect: {loan.interest.paid: 5_950, loan.principal.paid: 0, reserve.closing: 27_050}
      - inputs: {revenue: 19_000}
        expect: {loan.closing: 1_180_000, reserve.closing: 28_100, sponsor.paid: 0}
  - name: The reserve never pays the operator, whose arrears come first next month
    periods:
      - {inputs: {revenue: 1_500}, expect: {operator.paid: 1_500, reserve.closing: 24_000}}
      - {inputs: {revenue: 9_000}, expect: {operator.paid: 2_500, loan.principal.paid: 500}}
  - name: Unpaid interest stays owed, and earns nothing
    opening: {loan: 100_001, reserve: 0}
    periods:
      - {inputs: {revenue: 2_000}, expect: {loan.interest.shortfall: 500.01}}            # 500.005, rounded half up
      - {inputs: {revenue: 4_000}, expect: {loan.interest.paid: 1_000.02}}
