format: 1
name: Aames Mortgage Trust, statement to certificateholders
description: >
  The trustee's monthly statement in fixed-width text, as filed on Form 8-K in 1998. The classes are those of REMIC II,
  which investors hold. The loans are in two groups, fixed and adjustable. Amounts that the statement prints in
  brackets are negative.
every: month

classes: {a1f: A-1F, a2f: A-2F, a3f: A-3F, a4f: A-4F, a5f: A-5F, a6f: A-6F, a1a: A-1A, a2a: A-2A, c: C}

lines:
  payment_date: Distribution Date
  record_date: {label: Record Date, type: date}
  insurer_premium: MBIA Premium Paid
  insured_amounts: Insured Amounts
  remittance: Total Remittance Due

sections:
  - heading: REMIC II
    until: Factor Information per *
    lines:
      "{class}_original": {label: "{class}", column: Original Face Value}
      "{class}_opening": {label: "{class}", column: Prior Principal Balance}
      "{class}_interest": {label: "{class}", column: Interest}
      "{class}_principal": {label: "{class}", column: Principal}
      "{class}_paid": {label: "{class}", column: Total}
      "{class}_losses": {label: "{class}", column: Realized Losses}
      "{class}_deferred_interest": {label: "{class}", column: Deferred Interest}
      "{class}_closing": {label: "{class}", column: Current Principal Balance}
      certificates_opening: {label: Totals, column: Prior Principal Balance}
      certificates_interest: {label: Totals, column: Interest}
      certificates_principal: {label: Totals, column: Principal}
      certificates_paid: {label: Totals, column: Total}
      certificates_closing: {label: Totals, column: Current Principal Balance}

  - heading: REMIC II
    until: Seller
    sections:
      - heading: Factor Information per *
        until: Seller
        lines:
          "{class}_rate_pct": {label: "{class}", column: "* Current", unit: percent}

  - heading: Sources of Principal
    lines:
      fixed_principal_collections: {label: Total Principal, column: Fixed Group}
      adjustable_principal_collections: {label: Total Principal, column: Adj Group}
      principal_collections: {label: Total Principal, column: Total}
      scheduled_principal: {label: Scheduled Principal Received, column: Total}
      prepayments: {label: Prepayments & Curtailments, column: Total}
      other_principal:
        label: [Repurchases/Substitutions, "* Proceeds", Other Principal, Prefunding Account Termination]
        column: Total
        add_up: true
      realized_losses: {label: "Less: Realized Losses", column: Total}

  - heading: Sources of Interest
    lines:
      fixed_interest_collections: {label: Total Interest, column: Fixed Group}
      adjustable_interest_collections: {label: Total Interest, column: Adj Group}
      interest_collections: {label: Total Interest, column: Total}
      scheduled_interest: {label: Scheduled Interest, column: Total}
      interest_adjustments:
        label: [Repurchases/Substitutions, "* Proceeds", Other Interest, Less *, Plus *]
        column: Total
        add_up: true

  - heading: Servicing Fees
    column: Total
    lines:
      servicing_fee_due: Accrued Servicing Fee *
      servicing_fee_adjustments: {label: Less *, add_up: true}
      servicing_fee: Collected Servicing Fees *

  - heading: Pool Information
    lines:
      fixed_pool_begin: {label: &prior Prior Principal Balance of Pool, column: Fixed Group}
      adjustable_pool_begin: {label: *prior, column: Adj Group}
      pool_begin: {label: *prior, column: Total}
      fixed_pool_end: {label: &current Current Principal Balance of Pool, column: Fixed Group}
      adjustable_pool_end: {label: *current, column: Adj Group}
      pool_end: {label: *current, column: Total}

  - heading: Trigger Events
    lines:
      fixed_rolling_loss_event: {label: "* Rolling Loss Rate Event *", column: Fixed Group, type: flag}
      adjustable_rolling_loss_event: {label: "* Rolling Loss Rate Event *", column: Adj Group, type: flag}
      fixed_cumulative_loss_event: {label: "* Cumulative Loss Rate Event *", column: Fixed Group, type: flag}
      adjustable_cumulative_loss_event: {label: "* Cumulative Loss Rate Event *", column: Adj Group, type: flag}
      fixed_delinquency_event: {label: "* Delinquency Rate Event *", column: Fixed Group, type: flag}
      adjustable_delinquency_event: {label: "* Delinquency Rate Event *", column: Adj Group, type: flag}

  - heading: Overcollateralization
    lines:
      fixed_extra_principal: {label: Extra Principal Distribution Amount, column: Fixed Group}
      adjustable_extra_principal: {label: Extra Principal Distribution Amount, column: Adj Group}
      fixed_oc_amount: {label: Overcollateralization Amount, column: Fixed Group}
      adjustable_oc_amount: {label: Overcollateralization Amount, column: Adj Group}
      fixed_oc_target: {label: Target Overcollateralization Amount, column: Fixed Group}
      adjustable_oc_target: {label: Target Overcollateralization Amount, column: Adj Group}

  - heading: Accrued Certificate Interest
    lines:
      "{class}_interest_due": {label: "Class {class}", column: Current}

  - heading: Interest Carry Forward Amount
    lines:
      "{class}_interest_arrears": {label: "Class {class}", column: Prior}
      "{class}_interest_shortfall": {label: "Class {class}", column: Current}

sums:
  Class {class} distribution: "{class}_paid == {class}_interest + {class}_principal"
  Class {class} balance: >
    {class}_closing == {class}_opening - {class}_principal - {class}_losses + {class}_deferred_interest
  Opening balances: certificates_opening == sum({class}_opening)
  Interest: certificates_interest == sum({class}_interest)
  Principal: certificates_principal == sum({class}_principal)
  Closing balances: certificates_closing == sum({class}_closing)
  Sources of principal: principal_collections == scheduled_principal + prepayments + other_principal + realized_losses
  Principal of the groups: principal_collections == fixed_principal_collections + adjustable_principal_collections
  Sources of interest: interest_collections == scheduled_interest + interest_adjustments
  Interest of the groups: interest_collections == fixed_interest_collections + adjustable_interest_collections
  Remittance: remittance == principal_collections + interest_collections
  All cash is paid out: remittance == certificates_paid + insurer_premium - insured_amounts
  Servicing fee: servicing_fee == servicing_fee_due + servicing_fee_adjustments
  Pool of the groups: pool_end == fixed_pool_end + adjustable_pool_end
  Closing pool: pool_end == pool_begin - principal_collections + realized_losses
  Extra principal: certificates_principal == principal_collections + fixed_extra_principal + adjustable_extra_principal
