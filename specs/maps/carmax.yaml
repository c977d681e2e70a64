format: 1
name: CarMax Auto Owner Trust, monthly servicer's certificate
description: >
  Exhibit 99.1 of Form 10-D, in the layouts used from 2014 to 2026. A column is the amount paid unless its name ends in
  _due. The five amounts of principal from priority_principal to regular_principal are amounts due, as in the report.
  The reports print neither fixed coupons nor the days in a period, so a spec takes those from its own terms.
deal: "* Series *"
every: month
dates: month-first

classes: {a1: A-1, a2: A-2, a2a: A-2a, a2b: A-2b, a3: A-3, a3a: A-3a, a3b: A-3b, a4: A-4, b: B, c: C, d: D}

# Every line that a waterfall needs is required. A line that some layouts lack, or that serves only the sums, is
# optional. If such a line is lost to a filer's typing, a sum fails and names the report.
lines:
  payment_date: Distribution Date
  determination_date: {label: Determination Date, type: date, optional: true}

sections:
  - heading: Pool Balance
    lines:
      pool_begin: Pool Balance * preceding Collection Period
      pool_principal_collected: {label: Collections allocable to Principal, optional: true}
      pool_principal_purchased: {label: Purchase Amount allocable to Principal, optional: true}
      defaulted_receivables: {label: Defaulted Receivables, optional: true}
      pool_end: Pool Balance * related Collection Period
      initial_pool: Initial Pool Balance
      "{class}_opening": {label: "Class {class} * Note Balance", column: Beginning of Period}
      notes_opening: {label: Note Balance, column: Beginning of Period, optional: true}
      "{class}_closing": {label: "Class {class} * Note Balance", column: End of Period}
      notes_closing: {label: Note Balance, column: End of Period, optional: true}
      oc_target: Overcollateralization Target Amount
      oc_amount: {label: Current overcollateralization amount *, optional: true}
      sofr_30d_avg_pct: {label: "* SOFR *", unit: percent, optional: true}
      libor_1m_pct: {label: "* LIBOR *", unit: percent, optional: true}
      reference_rate_pct: {label: Applicable reference rate *, unit: percent, optional: true}
      a2b_rate_pct: {label: Note Rate applicable to the Class A-2b *, unit: percent, optional: true}

  - heading: Collections
    lines:
      finance_charge_collections: Available Finance Charge Collections
      principal_collections: Available Principal Collections
      total_collections: {label: Total Finance Charge and Principal Collections, optional: true}
      account_interest: Interest Income from Collection Account
      servicer_advances: Simple Interest Advances
      available_collections: {label: Available Collections, optional: true}
      finance_charges_collected: {label: Collections allocable to Finance Charge, optional: true}
      finance_charges_recovered: {label: Liquidation Proceeds allocable to Finance Charge, optional: true}
      finance_charges_purchased: {label: Purchase Amount allocable to Finance Charge, optional: true}
      principal_collected: {label: Collections allocable to Principal, optional: true}
      principal_recovered: {label: Liquidation Proceeds allocable to Principal, optional: true}
      principal_purchased: {label: Purchase Amount allocable to Principal, optional: true}

  - heading: Available Funds
    lines:
      reserve_draw: Reserve Account Draw Amount
      available_funds: Available Funds

  - heading: Application of Available Funds
    lines:
      unrecoverable_advances_due: Unreimbursed Servicer Advances
      "{class}_monthly_interest": {label: "Class {class} Monthly Interest", optional: true}
      # Unpaid interest, and the interest on it. Filers repeat one of the two labels, or give it the wrong class.
      "{class}_interest_arrears":
        {label: "Additional Note Interest related to Class {class} Monthly Interest", add_up: true, optional: true}
      "{class}_interest_due": {label: "Total Class {class} Note Interest", optional: true}
      interest_on_arrears: {label: Interest Due on Additional Note Interest *, add_up: true, optional: true}
      priority_principal: Priority Principal Distributable Amount
      secondary_principal: Secondary Principal Distributable Amount
      tertiary_principal: {label: Tertiary Principal Distributable Amount, optional: true}
      quaternary_principal: {label: Quaternary Principal Distributable Amount, optional: true}
      required_payment_amount: Required Payment Amount
      reserve_deficiency: Reserve Account Deficiency
      regular_principal: Regular Principal Distributable Amount
      # Earlier layouts print the transition expenses and the additional fee on two lines, and later ones on one.
      successor_extra_fee_due:
        label: [Remaining Unpaid Servicer Transition Expenses *, Additional Servicing Fees *]
        add_up: true
        optional: true
      successor_other_costs_due: {label: Remaining Unpaid * Servicer Indemnity Amounts *, optional: true}
      trustees_due: {label: "Remaining Unpaid Trustee Fees, *", optional: true}
      asset_reviewer_excess_due: {label: Remaining Unpaid Asset Representations Reviewer *, optional: true}
    sections:
      - heading: Servicing Fee
        lines:
          servicing_fee_due: Monthly Servicing Fee
          servicing_fee_arrears: {label: Amount Unpaid from Prior Months, optional: true}
          servicing_fee: Amount Paid
          servicing_fee_shortfall: {label: Shortfall Amount, optional: true}
      - heading: [Successor Servicer *, Backup Servicing Fees *]
        lines:
          backup_servicing_fee_due:
            {label: [Monthly Servicing Fee, Other Unpaid Backup Servicing Fees], add_up: true, optional: true}
          successor_servicer_due: "* Unpaid Transition Expenses and Indemnity Amounts *"
          successor_servicer: [Successor Servicer Amount Paid, Amount Paid]
          successor_servicer_shortfall: {label: [Successor Servicer Shortfall Amount, Shortfall Amount], optional: true}
          asset_reviewer_due: {label: "Asset Representations Reviewer Fees, *", optional: true}
          asset_reviewer: {label: Asset Representations Reviewer Amount Paid, optional: true}
          asset_reviewer_shortfall: {label: Asset Representations Reviewer Shortfall Amount, optional: true}

  - heading: Collection Account Activity
    lines:
      collection_account_deposits: {label: Total Deposits to Collection Account, optional: true}
      servicer_paid: {label: Servicing Fee and Unreimbursed Servicer Advances, optional: true}
      successor_servicer_paid:
        {label: [Successor Servicer Transition Expenses *, Backup Servicing Fee and *], optional: true}
      note_account_deposit: Deposit to Note Payment Account *
      reserve_deposit: Deposit to Reserve Account
      residual_released: Excess Collections *
      collection_account_withdrawals: {label: Total Withdrawals from Collection Account, optional: true}

  - heading: Note Payment Account Activity
    lines:
      "{class}_interest": Class {class} Interest Distribution
      "{class}_principal": Class {class} Principal Distribution
      note_account_deposits: {label: Total Deposits to Note Payment Account, optional: true}
      "{class}_paid": {label: "Class {class} Distribution", optional: true}
      note_account_withdrawals: {label: Total Withdrawals from Note Payment Account, optional: true}

  - heading: Required Reserve Account Amount
    lines:
      reserve_required: {label: Required Reserve Account Amount *, optional: true}

  - heading: Reserve Account Reconciliation
    lines:
      reserve_opening: Beginning Balance *
      reserve_earnings: Investment Earnings
      reserve_drawn: {label: Reserve Account Draw Amount, optional: true}
      reserve_available: {label: Reserve Account Amount, optional: true}
      reserve_replenished: {label: Deposit from Available Funds, optional: true}
      reserve_to_principal: {label: the Note Payment Account *, optional: true}
      reserve_to_successor: {label: any Successor Servicer *, optional: true}
      reserve_released: {label: [Payment to Depositor *, Payment to Certificateholder *], optional: true}
      reserve_closing: Ending Balance
      reserve_closing_deficiency: {label: Reserve Account Deficiency, optional: true}

  - heading: [Delinquency Activity, Net Loss and Delinquency Activity]
    lines:
      delinquent_balance: {label: Total Past Due, column: 2 of 2, optional: true}
      delinquency_trigger: {label: "Has a Delinquency Trigger Event occurred?", type: flag, optional: true}

derived:
  principal_paid: sum({class}_principal)

sums:
  Closing pool: pool_end == pool_begin - pool_principal_collected - pool_principal_purchased - defaulted_receivables
  Opening note balance: notes_opening == sum({class}_opening)
  Closing note balance: notes_closing == sum({class}_closing)
  Class {class} balance: "{class}_closing == {class}_opening - {class}_principal"
  Overcollateralization: oc_amount == pool_end - notes_closing
  Finance charges: >
    finance_charge_collections == finance_charges_collected + finance_charges_recovered + finance_charges_purchased
  Principal collections: principal_collections == principal_collected + principal_recovered + principal_purchased
  Total collections: total_collections == finance_charge_collections + principal_collections
  Available collections: available_collections == total_collections + account_interest + servicer_advances
  Available funds: available_funds == available_collections + reserve_draw
  Servicing fee: servicing_fee_shortfall == servicing_fee_due + servicing_fee_arrears - servicing_fee
  Interest due: >
    sum({class}_interest_due) == sum({class}_monthly_interest + {class}_interest_arrears) + interest_on_arrears
  Required payment amount: >
    required_payment_amount == servicing_fee_due + servicing_fee_arrears + backup_servicing_fee_due
    + successor_servicer_due + asset_reviewer_due + sum({class}_interest_due)
    + priority_principal + secondary_principal + tertiary_principal + quaternary_principal
  Collection account deposits: collection_account_deposits == available_funds
  Collection account withdrawals: >
    collection_account_withdrawals == servicer_paid + successor_servicer_paid + note_account_deposit + reserve_deposit
    + residual_released
  Collection account is emptied: collection_account_withdrawals == collection_account_deposits
  Note account deposits: note_account_deposits == sum({class}_interest + {class}_principal)
  Note account sources: note_account_deposits == note_account_deposit + reserve_to_principal
  Class {class} distribution: "{class}_paid == {class}_interest + {class}_principal"
  Note account withdrawals: note_account_withdrawals == sum({class}_paid)
  Reserve account amount: reserve_available == reserve_opening + reserve_earnings - reserve_drawn
  Closing reserve: >
    reserve_closing == reserve_available + reserve_replenished - reserve_to_principal - reserve_to_successor
    - reserve_released
  Reserve deficiency before payments: reserve_deficiency == max(reserve_required - reserve_available, 0)
  Reserve deficiency after payments: reserve_closing_deficiency == max(reserve_required - reserve_closing, 0)
