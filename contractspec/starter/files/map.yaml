# How to read the monthly statements in reports/. For your own reports, begin with
# `contractspec extract --lines REPORT`, which lists the labels, headings and columns to use here.
format: 1
name: Toll bridge loan, monthly statement
every: month

lines:                                  # the name of a column, and the label of the line that fills it
  payment_date: Payment Date

sections:                               # lines that are looked for only under a heading
  - heading: Receipts
    lines:
      revenue: Toll Revenue
      reserve_draw: Drawn from Reserve Account
      total_received: Total
  - heading: Payments
    lines:
      operator_fee: Operator's Fee
      interest: Interest
      principal: Principal
      reserve_deposit: Deposit to Reserve Account
      distribution: Distribution to Sponsor
      total_paid: Total
  - heading: Balances
    lines:                              # a line with several figures needs the heading of its column
      loan_opening: {label: Loan, column: Opening}
      loan_balance: {label: Loan, column: Closing}
      reserve_opening: {label: Reserve Account, column: Opening}
      reserve_balance: {label: Reserve Account, column: Closing}

sums:                                   # the statement's own arithmetic, which does not depend on the spec
  Receipts: total_received == revenue + reserve_draw
  Payments: total_paid == operator_fee + interest + principal + reserve_deposit + distribution
  All receipts are paid out: total_paid == total_received
  Loan balance: loan_balance == loan_opening - principal
  Reserve balance: reserve_balance == reserve_opening + reserve_deposit - reserve_draw
