format: 1
name: CarMax Auto Owner Trust 2022-4
description: >
  US auto loans, paid monthly. In ten of its reported months, collections do not cover regular principal, so the
  certificates get nothing and the reserve's surplus repays notes. NO AGREEMENT OF THIS DEAL WAS READ: every term is
  inferred. The reports do not give the classes' final dates, so no class ever falls due in this spec.
credit: >
  Inferred from the trust's 41 monthly servicer's certificates to March 2026 (Form 10-D, SEC file no. 333-260819-04).
  Where those show nothing, the terms and clause names are borrowed from the prospectus of CarMax 2025-3.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2022-10-31
  first: 2022-11-15
  every: month
  shift: following
  centres: US
  inferred: The reports give the payment dates. The first report's interest is for 15 days, which gives the start.

parameters:
  initial_pool: {value: 1_430_038_566.19, label: Initial Pool Balance, inferred: Printed in every report.}
  servicing_rate: {value: 1%, label: Servicing Rate, inferred: Twelve times the reported fee over the opening pool.}
  oc_percentage:
    {value: 2.4%, label: Overcollateralization Percentage, inferred: The reported target over the initial pool.}
  reserve_required:
    value: 5_720_154.26
    label: Required Reserve
    inferred: Printed in every report. It is 0.40% of the initial pool, although its caption says 1.00%.
  a1_rate:
    value: 4.466%
    label: Class A-1 Interest Rate
    inferred: &coupon The reports do not print this rate. It is the monthly interest over the balance and the days.
  a2a_rate: {value: 5.34%, label: Class A-2a Interest Rate, inferred: *coupon}
  a2b_spread: {value: 0.9%, label: Class A-2b Spread, inferred: The reported rate less the reported SOFR.}
  a3_rate: {value: 5.34%, label: Class A-3 Interest Rate, inferred: *coupon}
  a4_rate: {value: 5.7%, label: Class A-4 Interest Rate, inferred: *coupon}
  b_rate: {value: 6.01%, label: Class B Interest Rate, inferred: *coupon}
  c_rate: {value: 6.49%, label: Class C Interest Rate, inferred: *coupon}
  d_rate: {value: 8.08%, label: Class D Interest Rate, inferred: *coupon}

inputs:
  finance_charge_collections:
    {into: available, label: Finance Charge Collections}
  principal_collections:
    into: available
    label: Principal Collections
    interpretation: If the servicer buys the remaining pool, enter the price here and a closing pool balance of zero.
  account_interest:
    {into: available, default: 0, label: Collection Account Interest}
  servicer_advances:
    {into: available, default: 0, label: Simple Interest Advances}
  reserve_earnings:
    {into: reserve, default: 0, label: Reserve Account Earnings}
  pool_begin: {min: 0, label: Opening Pool Balance}
  pool_end: {min: 0, label: Closing Pool Balance}
  sofr: {column: sofr_30d_avg_pct, unit: percent, min: -5%, max: 25%, label: 30-day Average SOFR}
  actual_days: {column: days_act_inferred, default: calendar.days, min: 0, max: 62, label: Actual Days}
  days_30_360: {default: calendar.days_30_360, min: 0, max: 62, label: 30/360 Days}
  reserve_override:                     # read only by `reported.opening`
    {column: reserve_opening, min: 0, default: 0, label: "Opening Reserve, if the Table States It"}
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  unrecoverable_advances_due: {min: 0, default: 0, label: New Unreimbursed Servicer Advances}
  unrelated_amounts_due: {min: 0, default: 0, label: New Unrelated Amounts}
  successor_servicer_due: {min: 0, default: 0, label: New Costs of the Indenture Trustee as Successor Servicer}
  successor_other_costs_due: {min: 0, default: 0, label: New Transition Expenses of Any Other Successor Servicer}
  successor_extra_fee_due: {min: 0, default: 0, label: New Additional Servicing Fees}
  asset_reviewer_due: {min: 0, default: 0, label: New Amounts Due to the Asset Representations Reviewer}
  trustees_due: {min: 0, default: 0, label: New Amounts Due to the Indenture Trustee}
  owner_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Owner Trustee}
  # Events are reported to the spec. It does not work them out from missed payments.
  servicer_replaced: {type: flag, default: false, label: The servicer is not the sponsor or its affiliate}
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}
  acceleration_rescinded: {type: flag, default: false, label: The noteholders have rescinded the acceleration}
  payment_default: {type: flag, default: false, label: A payment or insolvency default has occurred}
  trust_terminated: {type: flag, default: false, label: The trust has terminated}

accounts:
  available: {label: Available Funds}
  principal: {label: Note Payment Account (principal)}
  reserve: {opening: reserve_required, carries: true, label: Reserve Account}

positions:
  servicer: {fee: pool_begin * servicing_rate / 12, label: Servicer}
  advances:
    fee: unrecoverable_advances_due
    label: Unreimbursed Servicer Advances
  unrelated_amounts: {fee: unrelated_amounts_due, label: Unrelated Amounts}
  successor_servicer: {fee: successor_servicer_due, label: Indenture Trustee as Successor Servicer}
  successor_other_costs: {fee: successor_other_costs_due, label: Other Successor Servicer's Transition Expenses}
  successor_extra_fee:
    {fee: successor_extra_fee_due, label: Additional Servicing Fee}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Representations Reviewer}
  trustees: {fee: trustees_due, label: Indenture Trustee}
  owner_trustee: {fee: owner_trustee_due, label: Owner Trustee}
  a1:
    label: Class A-1 Notes
    balance: 245_510_000
    rate: a1_rate
    <<: &actual
      day_count: act/360
      days: actual_days
      unpaid: compounds
      inferred: &note >
        The balance is from the first report, and the day count is the one that gives the reported interest. No report
        shows unpaid interest, so its treatment is borrowed from CarMax 2025-3.
  a2a:
    label: Class A-2a Notes
    balance: 275_000_000
    rate: a2a_rate
    <<: &fixed {day_count: 30/360, days: days_30_360, unpaid: compounds, inferred: *note}
  a2b: {<<: *actual, label: Class A-2b Notes, balance: 205_700_000, rate: a2b_rate}
  a3: {<<: *fixed, label: Class A-3 Notes, balance: 456_420_000, rate: a3_rate}
  a4: {<<: *fixed, label: Class A-4 Notes, balance: 96_430_000, rate: a4_rate}
  b: {<<: *fixed, label: Class B Notes, balance: 36_350_000, rate: b_rate}
  c: {<<: *fixed, label: Class C Notes, balance: 33_500_000, rate: c_rate}
  d: {<<: *fixed, label: Class D Notes, balance: 46_850_000, rate: d_rate}
  depositor: {residual: true, label: Depositor (the Seller)}
  certificates: {residual: true, label: Certificateholders}

groups:
  servicer_amounts: {in_order: [servicer, advances, unrelated_amounts]}
  class_a_interest: {pro_rata: [a1.interest, a2a.interest, a2b.interest, a3.interest, a4.interest]}
  class_a_principal_accelerated:
    in_order: [a1.principal, {pro_rata: [a2a.principal, a2b.principal, a3.principal, a4.principal]}]
  junior_costs: {pro_rata: [successor_servicer, successor_other_costs, successor_extra_fee, asset_reviewer, trustees]}
  retirement_costs: {pro_rata: [successor_servicer, successor_other_costs, successor_extra_fee, asset_reviewer]}
  accelerated_costs: {pro_rata: [successor_servicer, trustees, owner_trustee, asset_reviewer]}

caps:
  transition_cap:
    limit: 175_000
    per: life
    label: Transition Costs Cap
    inferred: The reports print the limit and call it annual. So do those of CarMax 2025-3, whose prospectus caps the total.
  review_cap:
    limit: 175_000
    per: year
    label: Asset Review Cap
    inferred: The reports print the limit and call it annual. This takes the calendar year.

define:
  pool: {value: round(pool_end), label: Pool Balance}
  a2b_rate:
    value: max(round(sofr + a2b_spread, 0.00001%), 0)
    label: Class A-2b Interest Rate
    inferred: The reports give the index and the spread. The floor and the rounding are borrowed from CarMax 2025-3.
  class_a: {value: a1.opening + a2a.opening + a2b.opening + a3.opening + a4.opening, label: Class A Balance}
  through_b: {value: class_a + b.opening, label: Balance of Classes A and B}
  through_c: {value: through_b + c.opening, label: Balance of Classes A to C}
  notes: {value: through_c + d.opening, label: Note Balance}
  note_interest:
    {value: class_a_interest.due + b.interest.due + c.interest.due + d.interest.due, label: Interest Due on the Notes}
  priority_amount:
    value: max(class_a - pool, 0)
    label: Priority Principal Distributable Amount
    inferred: &unseen Borrowed from CarMax 2025-3. No report shows it in use.
  secondary_amount:
    value: max(through_b - pool - priority_amount, 0)
    label: Secondary Principal Distributable Amount
    inferred: *unseen
    interpretation: &floor The definition subtracts the earlier amounts and states no floor. This stops at zero.
  tertiary_amount:
    value: max(through_c - pool - priority_amount - secondary_amount, 0)
    label: Tertiary Principal Distributable Amount
    inferred: *unseen
    interpretation: *floor
  quaternary_amount:
    value: max(notes - pool - priority_amount - secondary_amount - tertiary_amount, 0)
    label: Quaternary Principal Distributable Amount
    inferred: &seen Borrowed from CarMax 2025-3. It gives the reported amounts.
    interpretation: *floor
  parity_principal:
    value: priority_amount + secondary_amount + tertiary_amount + quaternary_amount
    label: Principal under Clauses 4, 6, 8 and 10
  oc_target:
    value: round(oc_percentage * initial_pool)
    label: Overcollateralization Target Amount
    inferred: *seen
  regular_amount:
    value: min(notes, max(notes + oc_target - pool - parity_principal, 0))
    label: Regular Principal Distributable Amount
    inferred: *seen
    interpretation: *floor
  principal_unfunded: {value: notes - principal.balance, label: Note Balance Not Yet Provided For}
  reserve_target:
    value: if(pool == 0, 0, reserve_required)
    label: Required Reserve Account Amount
    inferred: *unseen
  reserve_surplus: {value: "max(reserve.balance - reserve_target, 0)", label: Reserve Surplus}
  reserve_draw:
    value: reserve.paid - surplus_to_principal.paid - surplus_to_costs.paid - depositor.paid
    label: Reserve Account Draw Amount
    inferred: *unseen
    interpretation: >
      The draw is reduced by what is owing to the sponsor as servicer. This deducts only what collections leave unpaid.
      Deducting a fee that has been paid would leave interest unpaid while the reserve still held cash.

triggers:
  accelerated:
    label: Acceleration
    inferred: *unseen
    when: acceleration_notice and not acceleration_rescinded
    until: acceleration_rescinded
  payment_default_occurred:
    label: Payment or Insolvency Default
    inferred: *unseen
    when: payment_default and not acceleration_rescinded
    until: acceleration_rescinded
    interpretation: >
      The clause asks whether such a default has occurred, and not whether it continues. So the default governs until
      a rescission, which needs every default to be cured or waived.
  notes_can_be_retired:
    label: Collections and the Reserve Can Retire the Notes
    inferred: *unseen
    when: >
      notes > 0
      and available.balance + reserve.balance >= notes + note_interest + servicer_amounts.due + retirement_costs.due
    interpretation: A successor is the Servicer too, so its transition expenses and additional fee are counted.

waterfall:
  - label: Before acceleration
    clause: Priority of Distributions (Pre-Acceleration)
    inferred: >
      The reports list the clauses in this order, and show the reserve's surplus making up clause 12. The use of the
      reserve in a shortfall, on retirement and at the end of the deal is borrowed from CarMax 2025-3.
    unless: accelerated
    steps:
      - clause: 1
        label: Servicing fee, advances and unrelated amounts
        interpretation: &listed The clause gives no order among its three amounts. This pays them as they are listed.
        pay: servicer_amounts
        from: available
      - clause: 1
        label: Servicing fee from the reserve, only for a servicer outside the sponsor's group
        pay: servicer
        from: reserve
        when: servicer_replaced
      - clause: definition of Reserve Account Draw Amount
        label: Once the pool is gone, the whole reserve is drawn
        interpretation: The draw comes after clause 1, so that it cannot reach the sponsor as servicer.
        name: final_draw
        move: all
        from: reserve
        into: available
        when: pool == 0
      - clause: 2
        label: Capped costs
        name: capped_costs
        pay:
          pro_rata:
            - {pay: successor_servicer, within: transition_cap}
            - {pay: asset_reviewer, within: review_cap}
        from: [available, reserve]
      - {clause: 3, pay: class_a_interest, from: [available, reserve]}
      - {clause: 4, name: priority_principal, move: priority_amount, from: [available, reserve], into: principal}
      - {clause: 5, pay: b.interest, from: [available, reserve]}
      - {clause: 6, name: secondary_principal, move: secondary_amount, from: [available, reserve], into: principal}
      - {clause: 7, pay: c.interest, from: [available, reserve]}
      - {clause: 8, name: tertiary_principal, move: tertiary_amount, from: [available, reserve], into: principal}
      - {clause: 9, pay: d.interest, from: [available, reserve]}
      - {clause: 10, name: quaternary_principal, move: quaternary_amount, from: [available, reserve], into: principal}
      - {clause: 11, name: reserve_deposit, top_up: reserve, to: reserve_target, from: available}
      - clause: 12
        interpretation: >
          Once the pool is below the overcollateralization target, the five amounts of principal can add up to more
          than the notes. No class may be paid more than its balance, so the excess goes on to the later clauses.
        name: regular_principal
        move: min(regular_amount, notes - parity_principal)
        from: available
        into: principal
      - clause: paragraph 2
        label: On retirement, the rest of the notes' principal
        interpretation: The rule follows clause 14, but it uses all the cash on deposit. So it acts before clauses 13 and 14.
        name: retirement_principal
        move: principal_unfunded
        from: [available, reserve]
        into: principal
        when: notes_can_be_retired
      - clause: paragraph 2
        label: On retirement, what is still due to a successor servicer and the reviewer, without the caps
        name: costs_on_retirement
        pay: retirement_costs
        from: [available, reserve]
        when: notes_can_be_retired
      - {clause: 13, label: Costs that clause 2 did not pay, name: uncapped_costs, pay: junior_costs, from: available}
      - {clause: 14, pay: certificates, from: available}
      - clause: Credit Enhancement > Reserve Account (first)
        label: A surplus in the reserve first makes up clause 12
        name: surplus_to_principal
        move: min(reserve_surplus, regular_principal.shortfall, principal_unfunded)
        from: reserve
        into: principal
      - clause: Credit Enhancement > Reserve Account (second)
        label: The surplus next makes up clause 13
        name: surplus_to_costs
        pay: junior_costs
        amount: reserve_surplus
        from: reserve
      - clause: Credit Enhancement > Reserve Account (third)
        label: The depositor takes the rest of the surplus
        name: surplus_to_depositor
        pay: depositor
        amount: reserve_surplus
        from: reserve
      - clause: Priority and Amount of Principal Payments (1) to (7)
        label: All principal, to the classes in turn
        inferred: The reports show this order as far as Class A-3, and that A-2a and A-2b share by balance.
        pay:
          in_order:
            - a1.principal
            - pro_rata: [a2a.principal, a2b.principal]
            - a3.principal
            - a4.principal
            - b.principal
            - c.principal
            - d.principal
        from: principal
      - clause: Credit Enhancement > Reserve Account, paragraph 4
        label: The rest of the reserve, once the notes are paid and the trust has terminated
        name: release_on_termination
        pay: depositor
        from: reserve
        when: trust_terminated and (notes == 0 or notes_can_be_retired)

  - label: After acceleration
    clause: Priority of Distributions (Post-Acceleration)
    inferred: *unseen
    when: accelerated
    steps:
      - clause: (1)
        label: Servicing fee, advances and unrelated amounts
        interpretation: *listed
        pay: servicer_amounts
        from: available
      - clause: (1)
        label: Servicing fee from the reserve, only for a servicer outside the sponsor's group
        pay: servicer
        from: reserve
        when: servicer_replaced
      - clause: (2)
        label: Trustees and the reviewer, without the caps
        interpretation: No clause of this order pays the transition expenses of any other successor. They stay owed.
        pay: accelerated_costs
        from: [available, reserve]
      - {clause: (3), pay: class_a_interest, from: [available, reserve]}
      - clause: (4)(a)
        label: After a payment or insolvency default
        when: payment_default_occurred
        pay:
          in_order:
            [class_a_principal_accelerated, b.interest, b.principal, c.interest, c.principal, d.interest, d.principal]
        from: [available, reserve]
      - clause: (4)(b)
        label: After any other default
        unless: payment_default_occurred
        pay:
          in_order:
            [b.interest, c.interest, d.interest, class_a_principal_accelerated, b.principal, c.principal, d.principal]
        from: [available, reserve]
      - {clause: (5), pay: successor_extra_fee, from: [available, reserve]}
      - {clause: (6), pay: certificates, from: [available, reserve]}

ranking:
  - label: Collections before acceleration
    when: not accelerated and final_draw.paid == 0
    from: available
    order:
      [servicer, advances, unrelated_amounts, capped_costs, class_a_interest, priority_principal, b.interest,
       secondary_principal, c.interest, tertiary_principal, d.interest, quaternary_principal, reserve_deposit,
       regular_principal, uncapped_costs, certificates]
    leaves_out: final_draw   # it only brings the reserve into Available Funds
  - {label: "Clause 1, out of collections", from: available, order: [servicer, advances, unrelated_amounts]}
  - label: A servicer outside the sponsor's group, from any source
    when: servicer_replaced
    order: [servicer, class_a_interest, certificates]
  - label: Collections and the reserve before acceleration
    when: not accelerated
    order:
      [capped_costs, class_a_interest, priority_principal, b.interest, secondary_principal, c.interest,
       tertiary_principal, d.interest, quaternary_principal, reserve_deposit, regular_principal, uncapped_costs,
       certificates]
  - label: On retirement of the notes
    when: notes_can_be_retired and not accelerated
    order: [d.interest, retirement_principal, costs_on_retirement, trustees, certificates]
  - label: The reserve's surplus
    when: not accelerated
    order: [d.interest, quaternary_principal, surplus_to_principal, surplus_to_costs, surplus_to_depositor]
  - {label: Costs before the depositor takes a surplus, order: [junior_costs, surplus_to_depositor]}
  - label: Interest, from any source
    order: [[a1.interest, a2a.interest, a2b.interest, a3.interest, a4.interest], b.interest, c.interest, d.interest,
            certificates]
  - label: Principal before acceleration
    when: not accelerated
    order: [a1.principal, [a2a.principal, a2b.principal], a3.principal, a4.principal, b.principal, c.principal,
            d.principal, release_on_termination]
  - label: Collections after acceleration
    when: accelerated
    from: available
    order: [servicer, advances, unrelated_amounts, accelerated_costs, class_a_interest, certificates]
  - label: After a payment or insolvency default
    when: accelerated and payment_default_occurred
    order: [accelerated_costs, class_a_interest, a1.principal, [a2a.principal, a2b.principal, a3.principal, a4.principal],
            b.interest, b.principal, c.interest, c.principal, d.interest, d.principal, successor_extra_fee, certificates]
  - label: After any other default
    when: accelerated and not payment_default_occurred
    order: [accelerated_costs, class_a_interest, b.interest, c.interest, d.interest, a1.principal,
            [a2a.principal, a2b.principal, a3.principal, a4.principal], b.principal, c.principal, d.principal,
            successor_extra_fee, certificates]

properties:
  rankings_complete: {}
  no_cash_left_behind: {pool: pool}
  reserve_full_before_certificates:
    label: Before acceleration, the certificates are paid only if the reserve is brought to its required balance
    whenever: certificates.paid > 0 and not accelerated
    always: reserve.closing + release_on_termination.paid >= round(reserve_target)
  notes_repaid_before_certificates:
    label: After acceleration, the certificates are paid only once the most junior notes are repaid
    whenever: certificates.paid > 0 and accelerated
    always: d.closing == 0
  transition_costs_capped:
    label: Transition costs paid ahead of the notes never exceed their lifetime cap
    always: transition_cap.used <= 175_000
  notes_retired_when_cash_allows:
    label: Before acceleration, once collections and the reserve can retire the notes, every class is paid in full
    whenever: notes_can_be_retired and not accelerated
    always: a1.paid + a2a.paid + a2b.paid + a3.paid + a4.paid + b.paid + c.paid + d.paid == notes + note_interest
  sponsor_never_paid_from_reserve:
    label: While the sponsor is the servicer, it is paid no more than the collections
    whenever: not servicer_replaced
    always: servicer_amounts.paid <= finance_charge_collections + principal_collections + account_interest + servicer_advances

reported:
  map: ../maps/carmax.yaml
  state: reset
  opening:
    a1: a1_opening
    a2a: a2a_opening
    a2b: a2b_opening
    a3: a3_opening
    a4: a4_opening
    b: b_opening
    c: c_opening
    d: d_opening
    # A filed report states the opening reserve. Its deficiency would not do, because that is after the month's draw.
    reserve: if(reserve_override > 0, reserve_override, reserve_required - reserve_deficiency)
  lines:
    available_funds: available.received - final_draw.paid + reserve_draw
    reserve_draw: reserve_draw
    servicing_fee: servicer.paid
    successor_servicer: successor_servicer.paid
    asset_reviewer: asset_reviewer.paid
    a1_interest: a1.interest.paid
    a2a_interest: a2a.interest.paid
    a2b_interest: a2b.interest.paid
    a3_interest: a3.interest.paid
    a4_interest: a4.interest.paid
    b_interest: b.interest.paid
    c_interest: c.interest.paid
    d_interest: d.interest.paid
    # The report's five amounts of principal are what is due, which can be more than what is paid.
    priority_principal: priority_principal.due
    secondary_principal: secondary_principal.due
    tertiary_principal: tertiary_principal.due
    quaternary_principal: quaternary_principal.due
    regular_principal: regular_amount
    required_payment_amount: servicer_amounts.due + capped_costs.due + note_interest + parity_principal
    reserve_deposit: reserve_deposit.paid
    oc_target: oc_target
    # This deposit comes from the collection account, so it leaves out the reserve's surplus.
    note_account_deposit: >
      a1.paid + a2a.paid + a2b.paid + a3.paid + a4.paid + b.paid + c.paid + d.paid - surplus_to_principal.paid
    residual_released: certificates.paid
    reserve_to_principal: surplus_to_principal.paid
    reserve_to_successor: surplus_to_costs.paid
    reserve_released: depositor.paid
    reserve_closing: reserve.closing
    a1_closing: a1.closing
    a2a_closing: a2a.closing
    a2b_closing: a2b.closing
    a3_closing: a3.closing
    a4_closing: a4.closing
    b_closing: b.closing
    c_closing: c.closing
    d_closing: d.closing

# The waterfall is that of carmax-2025-3.yaml, which has many more examples. These test this deal's own figures.
# Only 4,000,000 of Class D is left. A month's interest on it is 26,933.33, and the fee is 50,000.
examples:
  - name: The reserve pays interest that collections do not cover
    date: 2027-10-15
    opening: &last {a1: 0, a2a: 0, a2b: 0, a3: 0, a4: 0, b: 0, c: 0, d: 4_000_000, reserve: 1_000_000}
    inputs: &late {sofr: 3%, pool_begin: 60_000_000, pool_end: 37_820_925.59, finance_charge_collections: 50_000}
    periods:
      - inputs: {principal_collections: 0}
        expect: {reserve_draw: 26_933.33, d.interest.paid: 26_933.33, regular_principal.due: 500_000}
  - name: The reserve retires the notes as soon as it can
    date: 2027-10-15
    opening: {<<: *last, reserve: reserve_required}
    inputs: *late
    periods:
      - inputs: {principal_collections: 1_000_000}
        expect: {d.paid: 4_026_933.33, reserve.closing: 2_693_220.93}
