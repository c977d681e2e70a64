format: 1
name: U-Haul Leasing & Sales 2005 Credit Agreement
description: >
  A revolving loan against a fleet of trucks, paid monthly. The borrowers fund each payment in advance, and the fleet's
  cash passes to another facility. After a default the lender takes control of the accounts, and that cash is held back.
credit: Written from the credit agreement of 28 June 2005. The Hybrid Facility Agreement was not read.
agreement:
  documents:
    credit_agreement:
      label: Credit Agreement
      file: ../documents/u-haul-2005/credit-agreement.txt
      sha256: 1c2f00e6071d59e780cfd2b2af428aa9b9c94014f1bba3cdb5c203174257d273
      source: SEC EDGAR, CIK 4457, exhibit filed on 6 July 2005
  priorities: [5.03(d)]
  not_modelled:
    definition of Deposit Date: &timing When cash arrives between Payment Dates. The spec is given what is there on the date.
    definition of Fleet Owner Cash Flow Determination Date: *timing
    definition of Loan Date: Loans are made only on Payment Dates here.
    "5.04": *timing
    4.01(b): A report. It moves no cash.
    5.03(a): How the accounts are opened and changed. It moves no cash.
    5.02(c): The legal maximum rate is not stated, and is not applied.
    5.08(b): A deficiency that is cured between Payment Dates. The spec collects it as Targeted Principal on the next one.
    7.01(e): Fees that are paid at closing, outside the accounts.
    "7.02": The conditions for a new loan. The spec tests only for a default and for the Borrowing Base.
    "8.12": Insurance proceeds. Enter them with the deposit on the date when they are applied.
    12.5, paragraph 6: &note The form of the Note. It restates the promise to repay the loans.
    12.5, paragraph 8: *note
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2005-06-28
  first: 2005-07-10
  every: month
  shift: following
  centres: US
  clause: definition of Payment Date
  cites: {start: definition of Closing Date, centres: definition of Business Day, every: definition of Interest Period}
  interpretation: Days on which only the banks of Nevada or Arizona close are treated as Business Days.

parameters:
  first_loan:
    value: 100_000_000
    label: Loans Made on the Closing Date
    inferred: The agreement does not say how much was borrowed. This is a placeholder.
  advance_rate: {value: 50%, label: Advance Rate, clause: definition of Advance Rate}
  margin: {value: 1.75%, label: Margin, clause: definition of Margin}

schedules:
  commitment:
    label: Facility Commitment Amount
    clause: definition of Facility Commitment Amount
    cites: [definition of Commitment]
    by_date: {
      2005-07-10: 150_000_000, 2007-07-10: 145_833_333.33, 2007-08-10: 141_666_666.67, 2007-09-10: 137_500_000,
      2007-10-10: 133_333_333.33, 2007-11-10: 129_166_666.67, 2007-12-10: 125_000_000, 2008-01-10: 120_833_333.33,
      2008-02-10: 116_666_666.67, 2008-03-10: 112_500_000, 2008-04-10: 108_333_333.33, 2008-05-10: 104_166_666.67,
      2008-06-10: 100_000_000, 2008-07-10: 95_833_333.33, 2008-08-10: 91_666_666.67, 2008-09-10: 87_500_000,
      2008-10-10: 83_333_333.33, 2008-11-10: 79_166_666.67, 2008-12-10: 75_000_000, 2009-01-10: 70_833_333.33,
      2009-02-10: 66_666_666.67, 2009-03-10: 62_500_000, 2009-04-10: 58_333_333.33, 2009-05-10: 54_166_666.67,
      2009-06-10: 50_000_000, 2009-07-10: 45_833_333.33, 2009-08-10: 41_666_666.67, 2009-09-10: 37_500_000,
      2009-10-10: 33_333_333.33, 2009-11-10: 29_166_666.67, 2009-12-10: 25_000_000, 2010-01-10: 20_833_333.33,
      2010-02-10: 16_666_666.67, 2010-03-10: 12_500_000, 2010-04-10: 8_333_333.33, 2010-05-10: 4_166_666.67,
      2010-06-10: 0}

inputs:
  fleet_cash:
    into: collection
    label: Fleet Owner Cash Flow
    clause: definition of Fleet Owner Cash Flow
    cites: [definition of Daily Collection Account Deposit Amount]
    interpretation: Enter all that has reached the Collection Account since the last Payment Date.
  deposit: {into: sub_account, default: 0, label: Collection Sub-Account Deposit, clause: definition of Collection Sub-Account Deposit}
  next_deposit: {min: 0, default: 0, label: Deposit Required for the Next Payment Date}
  libor: {min: 0, max: 20%, label: Adjusted LIBO Rate, clause: definition of Adjusted LIBO Rate}
  market_value: {min: 0, label: Market Value, clause: definition of Market Value, cites: [definition of Eligible Vehicle Collateral]}
  loan_requested: {min: 0, default: 0, label: Borrowing Request, clause: definition of Borrowing Request}
  prepayment: {min: 0, default: 0, label: Optional Prepayment}
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  expenses_due: {min: 0, default: 0, label: New Expenses of the Lender, clause: 5.01(d)}
  other_due: {min: 0, default: 0, label: New Other Obligations, clause: definition of Obligations}
  # Events are reported to the spec, on each date on which they continue. It does not work them out from missed payments.
  default_continues: {type: flag, default: false, label: Default, clause: definition of Default}
  event_of_default: {type: flag, default: false, label: An Event of Default continues, clause: '10.01 "Event of Default" [2]'}
  deposit_failure:
    {type: flag, default: false, label: Collection Sub-Account Failure, clause: definition of Collection Sub-Account Failure}
  control_exercised: {type: flag, default: false, label: The Lender exercises its rights over the accounts}

accounts:
  collection: {carries: true, label: Collection Account, clause: definition of Collection Account}
  sub_account: {carries: true, label: Collection Sub-Account, clause: definition of Collection Sub-Account}
  direct: {label: Cash Paid Directly between the Lender and the Borrowers}

positions:
  loans:
    label: Outstanding Loans
    clause: 5.02(a)
    cites: {day_count: 5.02(d), rate: definition of Interest Rate, unpaid: 5.02(b)}
    balance: first_loan
    limit: commitment
    rate: libor + margin + if(event_of_default, 2%, 0)
    day_count: act/360
    unpaid: compounds
    interpretation: >
      Loans are made and prepaid only on Payment Dates. An Event of Default that continues on a Payment Date raises the
      rate for the whole Interest Period.
  non_use_fee:
    fee: calendar.days / 360 * 0.375% * max(commitment - loans.opening, 0)
    label: Non-Use Fee
    clause: 5.01(b)
    interpretation: The fee is zero, and not negative, while the loans are above the commitment.
  prepayment_fee:
    fee: >
      if(loans.opening > 0 and prepayment >= max(loans.opening, 1_000_000),
         commitment * if(date <= 2006-06-28, 2%, if(date > 2008-06-15, 0%, 1%)), 0)
    label: Prepayment Fee
    clause: 5.01(c)
    interpretation: The clause gives both 1% and 0% for 16 to 28 June 2008. No Payment Date falls on those days.
  expenses: {fee: expenses_due, label: Expenses of the Lender}
  other_obligations: {fee: other_due, label: Other Obligations}
  hybrid_facility: {residual: true, label: Collection Account of the Hybrid Facility}
  borrowers: {residual: true, label: Borrowers}

groups:
  interest_and_fees: {pro_rata: [loans.interest, non_use_fee, prepayment_fee, expenses]}

define:
  borrowing_base: {value: "min(advance_rate * market_value, commitment)", label: Borrowing Base, clause: definition of Borrowing Base}
  deficiency:
    value: max(loans.balance - round(borrowing_base), 0)
    label: Borrowing Base Deficiency
    clause: definition of Borrowing Base Deficiency
  targeted_principal:
    value: if(event_of_default, loans.opening, max(loans.opening - round(borrowing_base), 0))
    label: Targeted Principal
    clause: definition of Targeted Principal
    cites: [5.08(a)]
    interpretation: The whole balance is due only while the Event of Default continues.

triggers:
  blocked:
    label: Transfers to the Hybrid Facility Are Blocked
    clause: 5.03(d), paragraph 2
    when: default_continues or event_of_default or deposit_failure
  lender_in_control:
    label: The Lender Controls the Accounts
    clause: 5.03(d)
    when: control_exercised and (event_of_default or deposit_failure)
    cures: false
    interpretation: The order stays in force after a cure. Otherwise its fifth clause could never pay.

waterfall:
  - label: Before the Lender takes control
    unless: lender_in_control
    steps:
      - {clause: 5.03(b), name: fleet_release, pay: hybrid_facility, from: collection, unless: blocked}
      - clause: 5.03(c)
        interpretation: The clause gives no order among these payments. This takes the order of 5.03(d).
        steps:
          - {pay: interest_and_fees, from: sub_account}
          - {name: principal, pay: loans.principal, amount: targeted_principal, from: sub_account}
          - {pay: other_obligations, from: sub_account}
          - {name: excess_release, pay: hybrid_facility, from: sub_account, when: not blocked and deficiency == 0}
  - clause: 5.03(d)
    when: lender_in_control
    steps:
      - {clause: "5.03(d), paragraph 1", name: accounts_pooled, move: all, from: sub_account, into: collection}
      - clause: (i)
        pay: interest_and_fees
        from: collection
        interpretation: The clause gives no order among interest, fees and expenses, so they share a shortfall.
      - {clause: (ii), name: principal, pay: loans.principal, amount: targeted_principal, from: collection}
      - {clause: (iii), pay: other_obligations, from: collection}
      - clause: (iv)
        name: held_over
        top_up: sub_account
        to: next_deposit
        from: collection
        interpretation: The clause gives no amount. This holds back the deposit that the next Payment Date needs.
      - {clause: (v), name: excess_release, pay: hybrid_facility, from: collection, unless: blocked}
  - clause: 5.05
    label: Optional Prepayments
    when: prepayment >= 1_000_000
    interpretation: The Lender has not agreed to a smaller prepayment, so one is ignored.
    steps:
      - {receive: "min(prepayment, loans.balance)", into: direct}
      - {name: prepaid, pay: loans.principal, from: direct}
  - clause: 2.01
    label: New Loans
    when: not default_continues and not event_of_default
    steps:
      - {draw: "min(loan_requested, max(round(borrowing_base) - loans.balance, 0))", facility: loans, into: direct}
      - {pay: borrowers, from: direct}

ranking:
  - label: The order of 5.03(d)
    clause: 5.03(d)
    when: lender_in_control
    order: [[loans.interest, non_use_fee, prepayment_fee, expenses], principal, other_obligations, held_over, hybrid_facility]
    leaves_out: [accounts_pooled, prepaid, borrowers]   # the last two do not pass through the accounts
  - label: The Collection Sub-Account
    clause: 5.03(c)
    when: not lender_in_control
    order: [interest_and_fees, principal, other_obligations, excess_release]
    leaves_out: [fleet_release]                         # 5.03(b) does not wait for the Lender to be paid

properties:
  rankings_complete: {}
  nothing_released_in_default:
    label: No cash goes to the Hybrid Facility during a Default, an Event of Default or a Collection Sub-Account Failure
    clause: 5.03(d), paragraph 2
    whenever: default_continues or event_of_default or deposit_failure
    always: hybrid_facility.paid == 0
  no_loan_above_the_base:
    label: A new loan never leaves the loans a cent or more above the commitment, or above half of the Market Value
    clause: 2.01
    whenever: loans.drawn > 0
    always: loans.closing < min(commitment, 50% * market_value) + 0.01
  accounts_spent_after_default:
    label: With the Lender in control after an Event of Default, cash stays in the accounts only once the loans are repaid
    clause: definition of Targeted Principal
    whenever: lender_in_control and event_of_default and collection.closing + sub_account.closing > 0
    always: loans.closing == 0
  fleet_cash_waits_for_the_base:
    label: No cash goes to the Hybrid Facility while there is a Borrowing Base Deficiency
    clause: 5.03(b)
    whenever: hybrid_facility.paid > 0
    always: deficiency == 0
    expect: refuted
    because: >
      A deficiency stops the release from the sub-account under 5.03(c), but it is not a condition of 5.03(b). The fleet's
      cash stops only when the deficiency has become a Default or a Collection Sub-Account Failure.

# From 10 April to 10 May 2006 is 30 days. At 4.25% + 1.75%, interest on 100,000,000 is then 500,000, and the Non-Use Fee
# on 50,000,000 is 15,625.
examples:
  - name: The deposit pays the Lender, and the fleet's cash passes on
    date: 2006-05-10
    inputs: &month {libor: 4.25%, market_value: 200_000_000, fleet_cash: 3_000_000}
    periods:
      - inputs: {deposit: 600_000}
        expect: {loans.interest.paid: 500_000, non_use_fee.paid: 15_625, hybrid_facility.paid: 3_084_375}
  - name: A fall in the fleet's value makes principal due, and a Default holds back the rest
    date: 2006-05-10
    inputs: *month
    periods:
      - inputs: {deposit: 3_000_000, market_value: 196_000_000, default_continues: true, loan_requested: 10_000_000}
        expect: {loans.closing: 98_000_000, hybrid_facility.paid: 0, collection.closing: 3_000_000, sub_account.closing: 484_375}
  - name: After an Event of Default the rate rises, and both accounts repay the loans ahead of other obligations
    date: 2006-05-10
    inputs: *month
    periods:
      - inputs: {deposit: 100_000, other_due: 50_000, event_of_default: true, control_exercised: true}
        expect:
          loans.interest.paid: 666_666.67           # 8% for 30 days
          loans.principal.paid: 2_417_708.33        # 3,100,000 - 666,666.67 - 15,625
          other_obligations.paid: 0
  - name: After a missed deposit cash is held, and the fifth clause pays once the failure is cured
    date: 2006-05-10
    inputs: {<<: *month, next_deposit: 600_000}
    periods:
      - inputs: {deposit_failure: true, control_exercised: true, other_due: 50_000}
        expect: {other_obligations.paid: 50_000, sub_account.closing: 600_000, collection.closing: 1_834_375}
      - inputs: {fleet_cash: 0}                     # 33 days, to Monday 12 June
        expect: {hybrid_facility.paid: 1_267_187.50}   # 2,434,375 - 550,000 - 17,187.50 - 600,000
  - name: Interest and fees share a shortfall, and unpaid interest earns interest
    date: 2006-05-10
    inputs: {<<: *month, fleet_cash: 0, deposit_failure: true, control_exercised: true}
    periods:
      - inputs: {fleet_cash: 103_125}               # a fifth of what is due
        expect: {loans.interest.paid: 100_000, non_use_fee.paid: 3_125}
      - inputs: {fleet_cash: 1_000_000}
        expect: {loans.interest.paid: 952_200}      # 400,000 + 550,000 + 33 days of 6% on 400,000
  - name: The commitment starts to fall in July 2007
    date: 2007-07-10
    opening: {loans: 150_000_000}
    periods:
      - inputs: {libor: 4.25%, market_value: 400_000_000, fleet_cash: 0, deposit: 5_000_000}
        expect: {loans.principal.paid: 4_166_666.67, non_use_fee.paid: 0}
  - name: A new loan stops at the Borrowing Base
    date: 2006-05-10
    inputs: *month
    periods:
      - inputs: {deposit: 515_625, market_value: 224_000_000, loan_requested: 20_000_000}
        expect: {borrowers.paid: 12_000_000}
  - name: Prepaying every loan in the first year costs 2% of the commitment
    date: 2006-05-10
    inputs: *month
    periods:
      - inputs: {deposit: 3_515_625, prepayment: 100_000_000}
        expect: {prepayment_fee.paid: 3_000_000, loans.closing: 0}
