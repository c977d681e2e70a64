format: 1
name: Larkfield Equipment Trust, monthly servicer's report (fictional)
every: month

# Each entry is the name of a column, and then the label of the report's line that fills it.
lines:
  payment_date: Payment Date
  pool_begin: {label: Pool Balance, column: Opening}
  pool_end: {label: Pool Balance, column: Closing}

# "Enforcement Expenses" and "Total" are each printed twice, so the heading above a line says which is meant.
sections:
  - heading: Servicing
    lines:
      delinquent: Loans in Arrears
      expenses: Enforcement Expenses
  - heading: Available Funds
    lines:
      collections: Collections
      reserve_draw: Drawn from Reserve Account
      total_available: Total
  - heading: Payments
    lines:
      trustee_fee: Trustee Fee
      servicing_fee: Servicing Fee
      class_a_interest: Class A Interest
      class_b_interest: Class B Interest
      reserve_deposit: Deposit to Reserve Account
      class_a_principal: Class A Principal
      class_b_principal: Class B Principal
      expenses_paid: Enforcement Expenses
      certificate: Certificate
      total_paid: Total
  - heading: Balances
    lines:
      class_a_opening: {label: Class A Notes, column: Opening}
      class_b_opening: {label: Class B Notes, column: Opening}
      reserve_opening: {label: Reserve Account, column: Opening}
      class_a_balance: {label: Class A Notes, column: Closing}
      class_b_balance: {label: Class B Notes, column: Closing}
      reserve_balance: {label: Reserve Account, column: Closing}

# The report's own arithmetic. If one of these fails, the fault is in the report and not in the spec.
sums:
  Available funds: total_available == collections + reserve_draw
  Payments: >
    total_paid == trustee_fee + servicing_fee + class_a_interest + class_b_interest + reserve_deposit
    + class_a_principal + class_b_principal + expenses_paid + certificate
  All funds are paid out: total_paid == total_available
  Class A balance: class_a_balance == class_a_opening - class_a_principal
  Class B balance: class_b_balance == class_b_opening - class_b_principal
  Reserve balance: reserve_balance == reserve_opening + reserve_deposit - reserve_draw
