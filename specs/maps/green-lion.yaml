format: 1
name: Green Lion, quarterly Notes and Cash Report
description: >
  The Dutch Securitisation Association's report, as text copied out of the PDF. That text has one cell on each line and
  no positions, so columns are given by count, and each section says where it ends.
deal: Green Lion * B.V.
every: quarter

lines:
  payment_date: {label: Notes Principal Payment Date, column: 1 of 3}
  accrual_start: {label: Accrual Start Date, column: 1 of 3, type: date}
  days: {label: Accrual Period (in days), column: 1 of 3}
  euribor_3m_bps: {label: Coupon Reference Rate (in bps), column: 1 of 3, unit: bp}
  a_opening: {label: Principal Balance before Payment, column: 1 of 3}
  b_opening: {label: Principal Balance before Payment, column: 2 of 3}
  c_opening: {label: Principal Balance before Payment, column: 3 of 3}
  a_closing: {label: Principal Balance after Payment, column: 1 of 3}
  b_closing: {label: Principal Balance after Payment, column: 2 of 3}
  c_closing: {label: Principal Balance after Payment, column: 3 of 3}
  pdl_a_opening: {label: PDL Balance at start of the period, column: 1 of 3}
  pdl_b_opening: {label: PDL Balance at start of the period, column: 2 of 3}
  pdl_a_closing: {label: PDL Balance after the Payment Date, column: 1 of 3}
  pdl_b_closing: {label: PDL Balance after the Payment Date, column: 2 of 3}
  a_interest_due: {label: Scheduled Interest Payments, column: 1 of 3}
  a_interest: {label: Total Interest Payments, column: 1 of 3}
  a_interest_shortfall: {label: Current Interest Shortfall, column: 1 of 3}
  # From here on, a line's first figure is the previous period's and its second is this period's.
  available_revenue: {label: Total Available Revenue Funds, column: &current 2 of 2}
  revenue_applied: {label: Total Revenue Priority of Payments, column: *current}
  available_principal: {label: Total Available Principal Funds, column: *current}
  principal_applied: {label: Total Redemption Priority of Payments, column: *current}
  reserve_target: {label: Target Reserve Account Balance *, column: *current}
  reserve_opening: {label: Reserve Account balance at the beginning *, column: *current}
  reserve_deposited: {label: Deposited on Reserve Account, column: *current}
  reserve_drawn: {label: Drawings from Reserve Account, column: *current}
  reserve_closing: {label: Reserve Account Balance at the end *, column: *current}
  realised_losses: {label: Losses during Reporting Period, column: *current}
  swap_payment_due: {label: Swap payments paying leg, column: *current}

sections:
  - heading: Available Revenue Funds
    until: Total Available Revenue Funds
    column: *current
    lines:
      revenue_collections: the amount of Revenue Funds *
      account_interest: "* interest received *"
      swap_receipt: "* under the Swap Agreement"
      other_revenue:
        label: ["* replacement swap counterparty", "* Income Ledger", "* Issuer Expense Account *"]
        add_up: true
      revenue_from_reserve: {label: "* Reserve Account *", add_up: true}
      deductions_due: {label: [on the first Notes Calculation Date *, "* NHG Return Amount"], add_up: true}

  - heading: Revenue Priority of Payments
    until: Total Revenue Priority of Payments
    column: *current
    lines:
      rev_a_trustee: first *
      rev_c_swap: third *
      rev_d_class_a_interest: fourth *
      rev_e_class_a_pdl: fifth *
      rev_f_reserve: sixth *
      rev_g_expense_account: seventh *
      rev_h_class_b_pdl: eighth *
      rev_i_sub_swap: ninth *
      rev_j_class_c_principal: tenth *
      revenue_unapplied: Unapplied Revenue *
      rev_k_deferred_purchase_price: eleventh *
    sections:
      - heading: second *
        lines:
          rev_b_expenses: {label: "*", add_up: true}

  - heading: Available Principal Funds
    until: Total Available Principal Funds
    column: *current
    lines:
      principal_collections: the amount of Principal Funds *
      principal_from_revenue: {label: "* Principal Deficiency *", add_up: true}
      unused_proceeds: "* proceeds of the issue *"
      principal_brought_forward:
        label: [the Reserved Amount *, "* Redemption Ledger", Unapplied Redemption Funds previous period]
        add_up: true

  - heading: Redemption Priority of Payments
    until: Total Redemption Priority of Payments
    column: *current
    lines:
      red_a_new_receivables: first *
      red_b_class_a_principal: second *
      red_c_class_b_principal: third *
      red_d_deferred_purchase_price: fourth *
      principal_carried_forward: Unapplied Redemption Funds due to rounding

# The report does not say what these payees were owed, so what they were paid has to stand for it.
# A tie on their lines shows only that the cash reached their rank.
derived:
  trustee_fees_due: rev_a_trustee
  senior_expenses_due: rev_b_expenses
  expense_account_topup_due: rev_g_expense_account
  subordinated_swap_due: rev_i_sub_swap
  new_receivables_price: red_a_new_receivables

sums:
  Available revenue: >
    available_revenue == revenue_collections + account_interest + swap_receipt + other_revenue + revenue_from_reserve
    - deductions_due
  Revenue waterfall: >
    revenue_applied == rev_a_trustee + rev_b_expenses + rev_c_swap + rev_d_class_a_interest + rev_e_class_a_pdl
    + rev_f_reserve + rev_g_expense_account + rev_h_class_b_pdl + rev_i_sub_swap + rev_j_class_c_principal
    + revenue_unapplied + rev_k_deferred_purchase_price
  All revenue is applied: revenue_applied == available_revenue
  Available principal: >
    available_principal == principal_collections + principal_from_revenue + unused_proceeds + principal_brought_forward
  Redemption waterfall: >
    principal_applied == red_a_new_receivables + red_b_class_a_principal + red_c_class_b_principal
    + red_d_deferred_purchase_price + principal_carried_forward
  All principal is applied: principal_applied == available_principal
  Class A interest: a_interest == rev_d_class_a_interest
  Class A balance: a_closing == a_opening - red_b_class_a_principal
  Class B balance: b_closing == b_opening - red_c_class_b_principal
  Class C balance: c_closing == c_opening - rev_j_class_c_principal
  Reserve: reserve_closing == reserve_opening + reserve_deposited - reserve_drawn
