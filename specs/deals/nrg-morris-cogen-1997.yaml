format: 1
name: NRG (Morris) Cogen 1997 Term Loan
description: >
  A project loan on a power plant, from the date on which its construction loans become a term loan. Each month the
  revenue funds operations, a third of the next quarter's debt service and three reserves. The owner is paid each
  quarter if a cover test is met. Nine tenths of the loan is due on its last date.
credit: Written from the construction and term loan agreement of 15 September 1997. The project's other contracts were not read.
agreement:
  documents:
    loan_agreement:
      label: Construction and Term Loan Agreement
      file: ../documents/nrg-morris-cogen-1997/construction-and-term-loan.txt
      sha256: f29645be3939605ca4f86c71712ecf98be7a4c09105934ae63bb9a277e4bb368
      source: SEC EDGAR, CIK 795185, exhibit filed on 31 March 1998
  priorities: [7.4 to 7.9, 8.3(a)]
  not_modelled:
    7.4(a): How revenue reaches the Revenue Account. The spec is given what has arrived.
    definition of Closing Date: &construction This is about construction, or the conversion that ends it. The spec starts after that.
    definition of Commercial Operation Date: *construction
    definition of Conversion Date: *construction
    definition of Project Costs: *construction
    2.1(b): *construction
    2.5(a): *construction
    "2.11": *construction
    2.15(a): *construction
    3.1(l)(ii): *construction
    3.3(j): *construction
    "7.3": *construction
    definition of Base Rate: &libor The Borrower's choice of rates and periods. The spec has one Borrowing of LIBOR Rate Loans.
    definition of Borrowing: *libor
    2.7(a): *libor
    2.8(a): *libor
    2.7(f): The legal maximum rate is not stated, and is not applied.
    definition of Debt Service Reserve Letter of Credit: The reserve is funded in cash.
    definition of Interest Rate Protection Payment: The spec has no hedge.
    "2.2": &letters No letter of credit is drawn or backed with cash.
    "7.11": *letters
    "2.12": The Borrower makes no optional prepayment.
    "2.13": &proceeds >
      Insurance, damages and sales can pay for repairs or prepay the loans. The spec does not model those uses. Enter only
      what stays in the Proceeds Account.
    "7.10": *proceeds
    2.15(d): The agents' fees are set in a separate letter. What is owed is an input.
    "6.1": This forbids any distribution that 7.9 does not allow.
    "6.5": &custody How the accounts are kept and invested. Enter their earnings as receipts.
    "7.1": *custody
    "7.2": *custody
    "10.10": *custody
    "5.22": When the operator must be replaced. It moves none of the accounts' cash.
    "6.2": Which other debts are allowed. The spec is given the payments on unsecured debt, and has no other secured debt.
    8.2(c): The banks' remedies. The spec is given what they raise, and applies it under 8.3(a).
    8.3(b): This says what counts as proceeds. They are an input.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 1998-12-31
  every: month
  day: 31
  shift: preceding
  centres: US
  cites: {shift: definition of Payment Date, centres: definition of Business Day}
  inferred: The Conversion Date depends on when the plant is finished. 31 December 1998 is a placeholder.

parameters:
  term_loans:
    value: 84_000_000
    label: Term Loans on the Conversion Date
    inferred: The amount depends on what is drawn during construction. This is a placeholder.
  first_reserve:
    value: 3_000_000
    label: First Deposit in the Debt Service Reserve Account
    inferred: The amount depends on the interest rate at conversion. This is a placeholder, and is paid in cash.

schedules:
  instalment_share:                     # it has the same value on all three Payment Dates of a quarter
    label: Share of the Term Loans Due on the Quarterly Date
    clause: 2.3(b)
    by_date: {1999-01-31: 0%, 2001-01-31: 0.720%, 2002-01-31: 0.852%, 2003-01-31: 0.944%, 2003-10-31: 90.880%, 2004-01-31: 0%}
  margin:
    label: Applicable Margin
    clause: definition of Applicable Margin
    by_date: {1999-01-31: 1.000%, 2001-01-31: 1.125%, 2003-01-31: 1.250%}
    interpretation: The margin of 0.750% ends on the Conversion Date, before the spec starts.

inputs:
  receipts: {into: revenue, label: Cash Flow, clause: definition of Cash Flow, cites: [7.4(a)]}
  proceeds_received: {into: proceeds, default: 0, label: Cash Received in the Proceeds Account}
  libor: {min: 0, max: 20%, label: LIBOR Rate, clause: definition of LIBOR Rate}
  operating_budget:
    min: 0
    label: Estimated Fuel Expenses and Next Month's Budget
    clause: definition of Fuel Expenses
    cites: [definition of Operating Budget]
  operating_due:
    {min: 0, label: New Operation and Maintenance Expenses, clause: definition of Operation and Maintenance Expenses}
  major_maintenance: {min: 0, default: 0, label: Major Maintenance Expenses, clause: definition of Major Maintenance Expenses}
  maintenance_amount: {min: 0, label: Maintenance Reserve Amount, clause: definition of Maintenance Reserve Amount}
  # Future interest is not known, so the agent's estimates are inputs.
  quarter_interest: {min: 0, label: Interest Expected on This Quarter's Quarterly Date}
  reserve_interest: {min: 0, label: Interest Expected on the Next Two Quarterly Dates after This Date}
  unsecured_payment:
    {min: 0, default: 0, label: This Quarter's Mandatory Unsecured Debt Service, clause: definition of Mandatory Unsecured Debt Service}
  gas_price: {min: 0, max: 100, label: Average Forward Market Price, clause: definition of Forward Market Price}
  gas_letter_of_credit: {min: 0, default: 0, label: Face Amount of the Letter of Credit for NGC}
  cover_ratio:
    label: Debt Service Coverage Ratio
    clause: definition of Debt Service Coverage Ratio
    interpretation: The ratio needs the Borrower's accounts and forecasts. Enter the certified figure on each Quarterly Date.
  enforcement_due: {min: 0, default: 0, label: "New Costs of Enforcement, with Their Interest"}
  indemnities_due: {min: 0, default: 0, label: "New Indemnities, Fees and Costs of the Secured Parties",
                    clause: definition of Obligations, cites: [definition of Fees]}
  # Events are reported to the spec, on each date on which they continue. It does not work them out from missed payments.
  default_continues: {type: flag, default: false, label: A default continues under a Transaction Document, clause: definition of Default}
  event_of_default: {type: flag, default: false, label: An Event of Default continues, clause: "8.1",
                     cites: [8.1(p), 8.1(q)]}
  acceleration_notice: {type: flag, default: false, label: The loans have been declared due, cites: [8.2(a), 8.2(b)]}

accounts:
  revenue: {carries: true, label: Revenue Account, clause: definition of Revenue Account}
  operating: {carries: true, label: Operation and Maintenance Account, clause: definition of Operation and Maintenance Account}
  debt_payment: {carries: true, label: Debt Payment Account, clause: definition of Debt Payment Account}
  maintenance_reserve: {carries: true, label: Maintenance Reserve Account, clause: definition of Maintenance Reserve Account}
  debt_reserve:
    {opening: first_reserve, carries: true, label: Debt Service Reserve Account, clause: definition of Debt Service Reserve Account}
  gas_reserve: {carries: true, label: NGC Reserve Account, clause: definition of NGC Reserve Account}
  retention: {carries: true, label: Distribution Retention Account, clause: definition of Distribution Retention Account}
  proceeds: {carries: true, label: Proceeds Account, clause: definition of Proceeds Account}

tables:
  project_accounts: [operating, debt_payment, maintenance_reserve, debt_reserve, gas_reserve, retention, proceeds]
  reserves: {debt_reserve: {clause: "7.7"}, gas_reserve: {clause: "7.8"}}

positions:
  operators: {fee: operating_due, label: Suppliers and Operators}
  loan:
    label: Term Loans
    clause: 2.7(d)
    balance: term_loans
    interest: if(quarterly_date or in_default, unbilled_interest + month_interest, 0)
    interpretation: >
      The loans are LIBOR Rate Loans with Interest Periods of three months, and are the only secured debt. Interest on a
      prepayment waits for the Quarterly Date. During an Event of Default, interest is demanded each month.
  unsecured: {fee: "if(quarterly_date, unsecured_payment, 0)", label: Holders of Unsecured Debt}
  enforcement_costs: {fee: enforcement_due, label: Costs and Expenses of the Collateral Agent}
  indemnities: {fee: indemnities_due, label: "Indemnities, Charges, Fees, Costs and Expenses"}
  borrower: {residual: true, label: Borrower}

state:
  unbilled_interest:
    opening: 0
    next: if(quarterly_date or in_default, 0, unbilled_interest + month_interest)
    label: Interest Accrued Earlier in the Quarter
  overdue_principal: {opening: 0, next: "max(principal_due - instalment.paid, 0)", label: Overdue Principal}
  maintenance_arrears:
    opening: 0
    next: max(maintenance_deposit_due - maintenance_deposit.paid, 0)
    label: Shortfall in Transfers to the Maintenance Reserve Account
    clause: 7.6(b)

define:
  quarterly_date:
    value: calendar.month == 3 or calendar.month == 6 or calendar.month == 9 or calendar.month == 12
    label: Quarterly Dates
    clause: definition of Quarterly Dates
  month_interest:
    value: >
      if(in_default, (loan.opening + loan.interest.arrears) * (libor + margin + 2%), loan.opening * (libor + margin))
      * calendar.days / 360
    label: Interest for the Month
    clause: 2.7(b)
    cites: [2.7(c)]
  next_instalment: {value: "min(round(instalment_share * term_loans), loan.opening)", label: This Quarter's Instalment}
  principal_due:
    value: >
      if(calendar.scheduled_date >= 2003-12-31, loan.opening,
         min(round(overdue_principal) + if(quarterly_date, next_instalment, 0), loan.opening))
    label: Principal Due
    clause: definition of Final Maturity Date
    interpretation: Prepayments reduce the last instalments first, so the others keep their amounts.
  secured_due:
    value: indemnities.due + loan.interest.due + principal_due
    label: Mandatory Secured Debt Service
    clause: definition of Mandatory Secured Debt Service
  maintenance_deposit_due: {value: round(maintenance_amount / 12) + maintenance_arrears, label: Transfer Due under 7.6, clause: "7.6"}
  debt_reserve_required:
    value: >
      round(reserve_interest + min((ahead(instalment_share, 1) + ahead(instalment_share, 4)) * term_loans,
                                   max(loan.opening - principal_due, 0)))
    label: Debt Service Reserve Required Balance
    clause: definition of Debt Service Reserve Required Balance
    interpretation: The definition does not leave out the final payment, as the cover ratio does. So this includes it.
  gas_reserve_required:
    value: round(max(gas_price * 60 * 14_500 - 3_000_000, gas_letter_of_credit - 3_000_000, 0))
    label: NGC Reserve Required Balance
    clause: 7.8(a) and (b)
  accounts_funded:
    value: >
      operating_deposit.shortfall + secured_deposit.shortfall + unsecured_deposit.shortfall + maintenance_deposit.shortfall == 0
      and debt_reserve.balance >= debt_reserve_required and gas_reserve.balance >= gas_reserve_required
    label: The Project Accounts Are at Their Required Levels
    clause: 7.9(iii)

triggers:
  accelerated: {label: Acceleration, when: acceleration_notice, cures: false}
  in_default:
    label: Event of Default
    clause: definition of Event of Default
    when: event_of_default or accelerated
    interpretation: Once the loans are accelerated, they are overdue, so an Event of Default continues.
  cash_sweep:
    label: Prepayment from Excess Cash Flow
    clause: 2.13(i)
    when: quarterly_date and cover_ratio < 1.1
    until: quarterly_date
  may_distribute:
    label: Distribution Conditions
    clause: 7.9(i) to (iv)
    when: quarterly_date and not default_continues and not in_default and accounts_funded and cover_ratio >= 1.2

waterfall:
  - label: While no Event of Default continues
    unless: in_default
    steps:
      - clause: "7.4"
        steps:
          - {clause: (b)(i), name: operating_deposit, top_up: operating, to: operating_budget, from: revenue}
          - {clause: (b)(ii), name: major_transfer, move: major_maintenance, from: maintenance_reserve, into: operating}
          - clause: (c)
            name: operating_rescue
            top_up: operating
            to: operators.owed
            from: [revenue, retention, proceeds, maintenance_reserve, gas_reserve, debt_reserve]
          - {clause: (c), label: The Borrower pays its expenses, cites: [7.4(b)], pay: operators, from: operating}
      - clause: "7.5"
        steps:
          - {clause: first, name: secured_deposit, move: (next_instalment + quarter_interest) / 3, from: revenue, into: debt_payment}
          - {clause: second, name: unsecured_deposit, move: unsecured_payment / 3, from: revenue, into: debt_payment}
          - {clause: "7.5", name: debt_rescue, top_up: debt_payment, to: secured_due + unsecured.owed, from: [revenue, retention]}
          - {clause: proviso 1, name: reserve_draw, top_up: debt_payment, to: secured_due, from: debt_reserve}
          - clause: "7.5"
            name: last_rescue
            top_up: debt_payment
            to: secured_due + unsecured.owed
            from: [gas_reserve, proceeds, maintenance_reserve]
          - clause: proviso 2
            interpretation: The clause gives no order within the secured debt. This takes fees, interest and then principal.
            steps:
              - {pay: {in_order: [indemnities, loan.interest]}, from: debt_payment}
              - {name: instalment, pay: loan.principal, amount: principal_due, from: debt_payment}
              - {pay: unsecured, from: debt_payment}
      - {clause: "7.6", name: maintenance_deposit, move: maintenance_deposit_due, from: revenue, into: maintenance_reserve}
      - {clause: "7.7", name: debt_reserve_deposit, top_up: debt_reserve, to: debt_reserve_required, from: revenue}
      - clause: "7.8"
        name: gas_reserve_deposit
        top_up: gas_reserve
        to: gas_reserve_required
        from: revenue
        interpretation: >
          The Agent Bank gives no notice that the gas price is above 133% of its first level. An excess under 7.7 waits
          until the next Payment Date to fund this reserve.
      - clause: 2.13(i)
        cites: [definition of Excess Cash Flow]
        name: sweep
        pay: loan.principal
        from: revenue
        when: cash_sweep and cash_sweep.was_on
        interpretation: Excess Cash Flow is what is left in the Revenue Account at this point.
      - clause: "7.9"
        name: retained
        move: all
        from: revenue
        into: retention
        interpretation: An excess under 7.7 or 7.8 is not retained on the date on which it arises.
      - for reserve in reserves:
          - clause: <reserve.clause>
            name: <reserve>_excess
            move: max(<reserve>.balance - <reserve>_required, 0)
            from: <reserve>
            into: revenue
            interpretation: An excess returns after 7.9, so that it passes through every section on the next Payment Date.
  - {clause: "7.9", test: may_distribute}
  - {clause: "7.9", name: distribution, pay: borrower, from: retention, when: may_distribute}
  - label: During an Event of Default
    when: in_default
    steps:
      - clause: "7.12"
        interpretation: The banks give no other direction. So every account pays the Obligations, in the order of 8.3(a).
        steps:
          - for account in project_accounts:
              - {name: accounts_pooled, cites: [definition of Project Accounts, 7.1(a)], move: all, from: <account>, into: revenue}
      - clause: 8.3(a)
        steps:
          - clause: (i)
            pay: enforcement_costs
            from: revenue
            interpretation: Interest on the agent's advances, at 2% above the usual rate, is part of the input.
          - {clause: (ii)(first), pay: {in_order: [indemnities, loan.deferred_interest, loan.current_interest]}, from: revenue}
          - clause: (ii)(second)
            name: instalment
            pay: loan.principal
            from: revenue
            interpretation: Before acceleration too, cash that is left prepays the loans.
          - {clause: (iii), pay: borrower, from: revenue}

ranking:
  - label: The Revenue Account
    clause: 7.4 to 7.9
    when: not in_default
    from: revenue
    order: [operating_deposit, operating_rescue, secured_deposit, unsecured_deposit, debt_rescue, maintenance_deposit,
            debt_reserve_deposit, gas_reserve_deposit, retained]
    leaves_out: [major_transfer, reserve_draw, last_rescue, debt_reserve_excess, gas_reserve_excess, accounts_pooled]
  - {label: Operations, clause: 7.4(c), when: not in_default, order: [operators, borrower]}
  - label: The Debt Payment Account
    clause: 7.5, proviso 2
    when: not in_default
    order: [indemnities, loan.interest, instalment, unsecured, borrower]
    leaves_out: sweep                   # 'sweep_takes_all' below is its promise
  - label: During an Event of Default
    clause: 8.3(a)
    when: in_default
    order: [enforcement_costs, indemnities, loan.deferred_interest, loan.current_interest, loan.principal, borrower]

properties:
  rankings_complete: {}
  distribution_conditions:
    label: While the loans are outstanding, the Borrower is paid only on a Quarterly Date, with cover, full reserves and no default
    clause: "7.9"
    whenever: borrower.paid > 0 and loan.closing > 0
    always: >
      quarterly_date and cover_ratio >= 1.2 and not default_continues and not event_of_default
      and debt_reserve.closing >= debt_reserve_required and gas_reserve.closing >= gas_reserve_required
      and maintenance_deposit.shortfall == 0
  sweep_takes_all:
    label: While cover is below 1.1, no new cash is retained for the Borrower until the loans are repaid
    clause: 2.13(i)
    whenever: cash_sweep and cash_sweep.was_on and loan.closing > 0
    always: retained.paid == 0
  reserves_spent_before_the_banks_go_short:
    label: Interest goes unpaid only when the three reserves and the Distribution Retention Account are empty
    clause: "7.5"
    whenever: loan.interest.shortfall > 0
    always: debt_reserve.closing + gas_reserve.closing + maintenance_reserve.closing + retention.closing == 0
  debt_reserve_only_for_the_loans:
    label: The Debt Service Reserve Account is not drawn for operating costs
    clause: 7.5, proviso 1
    whenever: not in_default
    always: debt_reserve.paid == reserve_draw.paid + debt_reserve_excess.paid
    expect: refuted
    because: 7.5 keeps this reserve from the unsecured debt, but 7.4(c) lets operating costs empty it ahead of the banks.

# The examples start with 72,000,000 of loans. At 5% with the margin, they cost 10,000 a day.
examples:
  - name: Each month sets aside a third of the interest, and the Borrower is paid at the end of the quarter
    opening: &loans {loan: 72_000_000, debt_reserve: 1_800_000}
    inputs: &month
      {libor: 4%, receipts: 2_000_000, operating_budget: 1_000_000, operating_due: 1_000_000, maintenance_amount: 1_200_000,
       quarter_interest: 900_000, reserve_interest: 1_800_000, gas_price: 2, cover_ratio: 1.5}
    periods:
      - expect: {debt_payment.closing: 300_000, maintenance_reserve.closing: 100_000, retention.closing: 600_000}
      - expect: {borrower.paid: 0}
      - expect: {loan.interest.paid: 900_000, borrower.paid: 1_800_000}   # 90 days
  - name: Cover below 1.2 holds the cash, and cover below 1.1 prepays the loans from the next month
    opening: *loans
    inputs: {<<: *month, cover_ratio: 1.05}
    periods:
      - expect: {sweep.paid: 0}
      - expect: {sweep.paid: 0}
      - expect: {borrower.paid: 0, sweep.paid: 0, retention.closing: 1_800_000}
      - expect: {loan.closing: 71_400_000, retention.closing: 1_800_000}
  - name: A missed maintenance transfer is made up, and a high gas price fills the NGC reserve
    opening: *loans
    inputs: *month
    periods:
      - inputs: {receipts: 1_340_000}
        expect: {maintenance_reserve.closing: 40_000}
      - inputs: {gas_price: 4}                      # 4 x 60 x 14,500 - 3,000,000
        expect: {maintenance_deposit.paid: 160_000, gas_reserve.closing: 480_000, retention.closing: 60_000}
  - name: Operating costs draw on the other accounts in turn, and on the debt reserve last
    opening: {<<: *loans, retention: 100_000, maintenance_reserve: 200_000, gas_reserve: 300_000}
    inputs: *month
    periods:
      - inputs: {receipts: 250_000}
        expect: {operators.paid: 1_000_000, gas_reserve.closing: 0, debt_reserve.closing: 1_650_000}
  - name: The debt reserve pays the banks, but not the unsecured debt
    opening: *loans
    inputs: {<<: *month, receipts: 1_000_000, unsecured_payment: 90_000}
    periods:
      - expect: {debt_payment.closing: 0}
      - expect: {debt_payment.closing: 0}
      - inputs: {receipts: 1_200_000, proceeds_received: 30_000}
        expect: {loan.interest.paid: 900_000, debt_reserve.closing: 1_100_000, unsecured.paid: 30_000}
  - name: The first instalment is 0.72% of the original loans, and the reserve covers the next two
    date: 2001-01-31
    opening: *loans
    inputs: {<<: *month, libor: 3.875%, receipts: 3_000_000}
    periods:
      - expect: {debt_payment.closing: 501_600, debt_reserve.closing: 3_009_600}   # an instalment is 604,800
      - expect: {loan.principal.paid: 0}
      - expect: {loan.principal.paid: 604_800}
  - name: Six months before the end, the reserve must cover the final payment, so nothing is distributed
    date: 2003-06-30
    opening: *loans
    inputs: {<<: *month, receipts: 10_000_000}
    periods:
      - expect: {borrower.paid: 0, retention.closing: 0}
  - name: After acceleration the rate rises, and every account pays costs, interest and principal
    opening: {<<: *loans, retention: 200_000}
    inputs: *month
    periods:
      - inputs: {event_of_default: true, acceleration_notice: true, enforcement_due: 94_000}
        expect: {operators.paid: 0, loan.interest.paid: 406_000, loan.principal.paid: 3_500_000}   # 7% for 29 days
