format: 1
name: Green Lion 2024-1 B.V.
description: >
  Dutch residential mortgages, paid quarterly. Revenue and principal have separate waterfalls, joined by deficiency
  ledgers. Principal buys new loans until the first call date or an early amortisation event.
credit: >
  Restated from ING's quarterly Notes and Cash Reports and from a machine extraction of the prospectus, both as copied
  in github.com/waafirio/loanwhiz. The order after enforcement has not been checked against a report.
currency: EUR
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2024-07-10, first: 2024-10-23, every: quarter, end: 2060-10-23, shift: following, centres: TARGET}

parameters:
  initial_reserve: {value: 10_500_000, label: Initial Reserve}
  closing_pool:
    value: 1_053_100_000
    label: Mortgages at Closing
    inferred: >
      The reports do not give the closing pool. For Article 6, it is taken to equal Classes A and B, which gives 6.04%
      retained. The reports say that the seller kept all of Classes B and C, and call that 5.98%, which is their share
      of all the notes.

inputs:
  revenue_collections: {into: revenue, label: Mortgage Revenue}
  account_interest: {into: revenue, default: 0, label: Account Interest}
  swap_receipt: {into: revenue, label: Swap Receipt}
  other_revenue: {into: revenue, default: 0, label: "Replacement Swap Premium, Expense Account Surplus and Other Income"}
  principal_collections: {into: principal, label: Mortgage Principal}
  unused_proceeds: {into: principal, default: 0, label: Unused Issue Proceeds}
  euribor: {column: euribor_3m_bps, unit: bp, min: -5%, max: 25%, label: Three-month Euribor}
  days: {default: calendar.days, min: 0, max: 125, label: Actual Days}
  reserve_target: {default: 10_500_000, min: 0, label: Reserve Target}
  deductions_due: {min: 0, default: 0, label: Yearly Retained Amount and NHG Refunds}
  trustee_fees_due: {min: 0, default: 0}
  senior_expenses_due: {min: 0, default: 0}
  swap_payment_due: {min: 0}
  subordinated_swap_due: {min: 0, default: 0}
  expense_account_topup_due: {min: 0, default: 0, label: Gap to the Expense Account's Target}
  new_receivables_price: {min: 0, default: 0, label: Price of New Receivables within the Limit}
  realised_losses: {min: 0, default: 0, label: Realised Losses}
  loss_ratio: {min: 0, max: 100%, default: 0, label: Realised Loss Ratio}
  arrears_ratio: {min: 0, max: 100%, default: 0, label: Arrears Ratio}
  purchase_conditions_met: {type: flag, default: true, label: The purchase conditions hold}
  stop_event:
    type: flag
    default: false
    label: The seller is insolvent, the issuer is in default, borrowers are notified or the servicer is terminated
  enforcement_notice: {type: flag, default: false, label: An enforcement notice has been given}

accounts:
  revenue: {label: Available Revenue}
  principal: {carries: true, label: Available Principal}
  reserve: {opening: initial_reserve, carries: true, label: Reserve Account}

positions:
  deductions: {fee: deductions_due, label: Yearly Retained Amount and NHG Refunds}
  trustee: {fee: trustee_fees_due, label: Security Trustee}
  senior_expenses:
    fee: senior_expenses_due
    label: Senior Expenses
    interpretation: Fourteen kinds of expense share this rank rateably. They are reported, and paid here, as one sum.
  swap: {fee: swap_payment_due, label: Swap Counterparty}
  subordinated_swap: {fee: subordinated_swap_due, label: Subordinated Swap Amounts}
  expense_account: {fee: expense_account_topup_due, unpaid: lapses, label: Expense Account}
  new_receivables: {fee: new_receivables_price, unpaid: lapses, label: Purchase of New Receivables}
  a:
    label: Class A Notes
    clause: D3
    balance: 1_000_000_000
    rate: max(euribor + if(calendar.start >= 2029-04-23, 0.84%, 0.42%), 0)
    day_count: act/360
    days: days
    interpretation: Interest is rounded on the whole class, which ties to the reports. Rounding each note does not.
  b: {label: Class B Notes, balance: 53_100_000}
  c: {label: Class C Notes, balance: 10_500_000}
  seller: {residual: true, label: Deferred Purchase Price}

ledgers:
  pdl_a: {limit: a.opening, label: Class A Principal Deficiency Ledger}
  pdl_b: {limit: b.opening, label: Class B Principal Deficiency Ledger}

define:
  first_call_reached: {value: calendar.scheduled_date >= 2029-04-23, label: First Call Date Reached}
  early_amortisation: {value: stopped or cash_unspent or deficiency_uncleared, label: Early Amortisation}
  revolving:
    value: not first_call_reached and not early_amortisation
    label: Revolving Period
    interpretation: The reports' key dates end this period in April 2029, and their glossary in July 2028. This takes 2029.

triggers:
  enforced: {when: enforcement_notice, cures: false, label: Enforcement}
  stopped:
    when: stop_event or loss_ratio > 0.40% or arrears_ratio > 1.50%
    cures: false
    label: Early Amortisation for an Event or for Performance
  cash_unspent:
    when: principal.opening > 50_000_000
    running: 3
    cures: false
    label: Early Amortisation for Unspent Cash
  deficiency_uncleared: {when: pdl_b.balance > 0, cures: false, label: Early Amortisation for a Class B Deficiency}

waterfall:
  - clause: PDL
    text: losses are debited to Class B's ledger, up to that class's balance, and then to Class A's
    interpretation: The sources name the ledgers but not the order of debits. This is the market's usual order.
    write_down: realised_losses
    against: {in_order: [pdl_b, pdl_a]}

  - label: Revenue waterfall
    unless: enforced
    interpretation: The sources count reserve draws as revenue without saying for what. This draws for items (a) to (d).
    steps:
      - {clause: D1, text: two sums are taken out before the waterfall, pay: deductions, from: revenue}
      - clause: D1, surplus
        text: a surplus in the reserve counts as revenue
        move: max(reserve.balance - round(reserve_target), 0)
        from: reserve
        into: revenue
        name: reserve_surplus
      - {clause: Revenue (a), text: the security trustee, pay: trustee, from: [revenue, reserve]}
      - {clause: Revenue (b), text: the senior expenses, pay: senior_expenses, from: [revenue, reserve]}
      - {clause: Revenue (c), text: the swap counterparty's senior amounts, pay: swap, from: [revenue, reserve]}
      - {clause: Revenue (d), text: interest on the Class A Notes, pay: a.interest, from: [revenue, reserve]}
      - {clause: Revenue (e), text: any debit on Class A's ledger, clear: pdl_a, from: revenue, into: principal}
      - clause: Revenue (f)
        text: the reserve, up to its target
        name: reserve_deposit
        top_up: reserve
        to: reserve_target
        from: revenue
      - {clause: Revenue (g), text: the expense account's top-up, pay: expense_account, from: revenue}
      - {clause: Revenue (h), text: any debit on Class B's ledger, clear: pdl_b, from: revenue, into: principal}
      - {clause: Revenue (i), text: the subordinated swap amounts, pay: subordinated_swap, from: revenue}
      - clause: Revenue (j)
        text: Class C principal, from the first call date or, if sooner, once Classes A and B are repaid
        interpretation: The report's caption reads as if both were needed. This follows the prospectus.
        name: class_c_redemption
        pay: c.principal
        from: revenue
        when: first_call_reached or a.opening + b.opening == 0
      - {clause: Revenue (k), text: what is left goes to the seller, name: revenue_rest, pay: seller, from: revenue}

  - {test: deficiency_uncleared, text: Class B's ledger is tested after the revenue waterfall}

  - label: Redemption waterfall
    unless: enforced
    steps:
      - clause: Redemption (a)
        text: while the deal revolves and the purchase conditions hold, new receivables
        pay: new_receivables
        from: principal
        when: revolving and purchase_conditions_met
      - unless: revolving
        inferred: The reports show that, while the deal revolves, cash that buys nothing waits for the next quarter.
        steps:
          - {clause: Redemption (b), text: Class A principal, pay: a.principal, from: principal}
          - {clause: Redemption (c), text: Class B principal, pay: b.principal, from: principal}
          - clause: Redemption (d)
            text: what is left goes to the seller
            name: principal_rest
            pay: seller
            from: principal

  - label: After enforcement
    when: enforced
    steps:
      - {clause: Enforcement (a), text: the security trustee, pay: trustee, from: &one_pot [revenue, principal, reserve]}
      - {clause: Enforcement (b), text: the senior expenses, pay: senior_expenses, from: *one_pot}
      - {clause: Enforcement (c), text: the swap counterparty's senior amounts, pay: swap, from: *one_pot}
      - clause: Enforcement (d)
        text: rateably, interest and principal of the Class A Notes
        pay: {pro_rata: [a.interest, a.principal]}
        from: *one_pot
      - {clause: Enforcement (e), text: Class B principal, pay: b.principal, from: *one_pot}
      - {clause: Enforcement (f), text: the subordinated swap amounts, pay: subordinated_swap, from: *one_pot}
      - {clause: Enforcement (g), text: Class C principal, pay: c.principal, from: *one_pot}
      - {clause: Enforcement (h), text: what is left goes to the seller, pay: seller, from: *one_pot}

ranking:
  - label: Revenue
    when: not enforced
    from: revenue
    order: [trustee, senior_expenses, swap, a.interest, pdl_a, reserve_deposit, expense_account, pdl_b,
            subordinated_swap, seller]
    leaves_out: deductions   # they come out before the waterfall, and the reserve's surplus does not pay them
  - label: Revenue, once Class C can be redeemed
    when: not enforced and (first_call_reached or a.opening + b.opening == 0)
    from: revenue
    order: [pdl_b, subordinated_swap, c.principal, seller]
  - label: Redemption, while the deal buys receivables
    when: not enforced and revolving and purchase_conditions_met
    from: principal
    order: [new_receivables, a.principal]
  - label: Redemption
    when: not enforced
    from: principal
    order: [a.principal, b.principal, seller]
  - label: After enforcement
    when: enforced
    order: [trustee, senior_expenses, swap, [a.interest, a.principal], b.principal, subordinated_swap, c.principal,
            seller]

properties:
  rankings_complete: {}
  # no_cash_left_behind is not claimed. The sources do not say when the reserve is released, so the spec keeps it
  # until the input for its target is zero.
  no_purchases_after_early_amortisation:
    label: No receivables are bought after an early amortisation event
    whenever: previous(early_amortisation)
    always: new_receivables.paid == 0
  losses_made_good_before_seller:
    label: The seller has revenue only if both ledgers are clear and the reserve is at its target
    whenever: revenue_rest.paid > 0
    always: pdl_a.closing == 0 and pdl_b.closing == 0 and reserve.closing >= round(reserve_target)

regulation:
  retention: {retained: b.original + c.original, exposures: closing_pool}
  enforcement: enforced
  allowance: 0
  seniority: [a, b, c]

reported:
  map: ../maps/green-lion.yaml
  state: reset
  opening: {reserve: reserve_opening, principal: principal_brought_forward}
  lines:
    available_revenue: revenue.received - deductions.paid + reserve.paid - reserve_surplus.paid
    rev_a_trustee: trustee.paid
    rev_b_expenses: senior_expenses.paid
    rev_c_swap: swap.paid
    rev_d_class_a_interest: a.interest.paid
    rev_e_class_a_pdl: pdl_a.cleared
    rev_f_reserve: reserve_deposit.paid
    rev_g_expense_account: expense_account.paid
    rev_h_class_b_pdl: pdl_b.cleared
    rev_i_sub_swap: subordinated_swap.paid
    rev_j_class_c_principal: c.principal.paid
    rev_k_deferred_purchase_price: revenue_rest.paid
    available_principal: principal.opening + principal.received
    red_a_new_receivables: new_receivables.paid
    red_b_class_a_principal: a.principal.paid
    red_c_class_b_principal: b.principal.paid
    red_d_deferred_purchase_price: principal_rest.paid
    principal_carried_forward: principal.closing
    reserve_closing: reserve.closing

# At 3% for 90 days, a quarter's Class A interest is 7,500,000.
examples:
  - name: The reserve covers Class A interest, and is refilled ahead of the seller
    date: 2026-07-23
    inputs: &quarter {euribor: 2.58%, days: 90, swap_receipt: 0, swap_payment_due: 0, principal_collections: 0}
    periods:
      - inputs: {revenue_collections: 7_000_000, swap_payment_due: 1_000_000}
        expect: {a.interest.paid: 7_500_000, reserve.closing: 9_000_000, seller.paid: 0}
      - inputs: {revenue_collections: 10_200_000, swap_payment_due: 1_000_000}
        expect: {reserve_deposit.paid: 1_500_000, seller.paid: 200_000}
  - name: With the reserve spent, unpaid interest is carried forward
    date: 2026-07-23
    opening: {reserve: 500_000}
    inputs: *quarter
    periods:
      - inputs: {revenue_collections: 5_000_000}
        expect: {a.interest.shortfall: 2_000_000}
      - inputs: {revenue_collections: 10_000_000}
        expect: {a.interest.paid: 9_500_000, reserve.closing: 500_000}
  - name: A loss that revenue cannot make good ends the revolving period
    date: 2026-07-23
    inputs: *quarter
    periods:
      - inputs: {revenue_collections: 8_500_000, realised_losses: 2_000_000, principal_collections: 40_000_000,
                 new_receivables_price: 40_000_000}
        expect: {pdl_b.closing: 1_000_000, new_receivables.paid: 0, a.principal.paid: 41_000_000}
      - inputs: {revenue_collections: 9_000_000, new_receivables_price: 40_000_000}
        expect: {pdl_b.closing: 0, revolving: false, a.principal.paid: 1_000_000, seller.paid: 807_500}
  - name: Cash left unspent on three dates running ends the revolving period
    date: 2026-07-23
    inputs: {<<: *quarter, revenue_collections: 7_500_000}
    periods:
      - inputs: {principal_collections: 60_000_000}
        expect: {principal.closing: 60_000_000}
      - expect: {revolving: true}
      - expect: {revolving: true}
      - expect: {revolving: false, a.principal.paid: 60_000_000}
  - name: After the first call date the margin doubles and revenue repays Class C
    date: 2029-07-23
    inputs: *quarter
    periods:
      - inputs: {euribor: 2.16%, revenue_collections: 9_500_000, principal_collections: 30_000_000}
        expect: {a.interest.paid: 7_500_000, c.principal.paid: 2_000_000, a.principal.paid: 30_000_000}
  - name: The coupon is floored at zero
    date: 2026-07-23
    inputs: *quarter
    periods:
      - inputs: {euribor: -0.55%, revenue_collections: 1_000_000}
        expect: {a.interest.due: 0, seller.paid: 1_000_000}
  - name: After enforcement one pot pays Class A's interest and principal rateably
    date: 2026-07-23
    inputs: *quarter
    periods:
      # With the reserve, this is half of the 1,007,500,000 owed.
      - inputs: {enforcement_notice: true, revenue_collections: 7_500_000, principal_collections: 485_750_000}
        expect: {a.interest.paid: 3_750_000, a.principal.paid: 500_000_000, reserve.closing: 0, b.paid: 0}
