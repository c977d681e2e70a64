# The CarMax Auto Owner Trust programme, as the preliminary prospectuses of 2025-2 and 2025-3 describe it.
# A deal adds its name, its dates, its pool and reserve, and each class's balance, price and final date.
format: 1
programme: true
description: >
  US auto loans, paid monthly. Parity payments of principal sit between the classes' interest. A reserve stands behind
  the first ten clauses, and retires the notes as soon as it can. After acceleration, the order depends on the kind of
  default.
agreement:
  priorities:
    - Priority of Distributions (Pre-Acceleration)
    - Priority of Distributions (Post-Acceleration)
    - Priority and Amount of Principal Payments
    - Credit Enhancement > Reserve Account
  not_modelled:
    Rights Upon Event of Default, paragraph 2: >
      The noteholders' vote to accelerate or to rescind, and the cure that must come before a rescission. The spec is
      told the outcome.
    Optional Purchase of Receivables: >
      The conditions for the servicer's purchase of the remaining pool. The price is entered as principal collections.
    Rights Upon Event of Default, paragraph 3: >
      When the trustee may sell the pool after a default. The proceeds of a sale are entered as principal collections.
    Events of Default, paragraph 2: It explains why principal that is unpaid before its final date is no default.
    Priority of Interest Payments, paragraph 2: >
      When unpaid interest becomes a default. The spec is told of a default, and does not work it out.
    Credit Enhancement > Reserve Account, paragraph 1: >
      It sums up the uses of the reserve. It lists unreimbursed advances among them, and also forbids that use. The spec
      follows the prohibition, which both priorities of payments repeat.
    Servicing Compensation and Expenses, paragraph 2: It says what the servicing fee pays for, and sets no amount.
    Accounts, paragraph 2: >
      How the accounts are invested. The spec takes the reserve to be all in cash on each date. This paragraph leaves
      the reserve's earnings to the servicing agreement. They stay in the reserve, as Reserve Account Amount has it.
    Accounts, paragraph 1: &accounts It says who keeps the accounts and instructs the trustee, and sets no amount.
    Distributions, paragraph 1: *accounts
    Collections, paragraph 1: The day on which the servicer hands over collections. It is always before the payments.
    definition of Outstanding: Notes that are cancelled, or that have no vote. The spec takes every unpaid note to count.
    definition of Determination Date: The day on which the servicer works out the payments. It changes no amount.
    TRANSACTION FEES AND EXPENSES: >
      The yearly fees of the trustees and the reviewer fall on the trust only if the sponsor does not pay them. What
      does fall on it is an input. The servicer's costs of repossession are deducted before collections are entered.
    Rights Upon Event of Servicing Termination, paragraph 1: >
      The costs of changing the servicer. What the outgoing servicer does not pay is an input.
    SUMMARY OF THE NOTES AND THE TRANSACTION STRUCTURE: The spec follows the full text, which the summary restates.
    Final Scheduled Distribution Dates, paragraph 2: It only says that a class may be repaid early.
    Effect of Benchmark Transition Event, paragraph 1: &benchmark >
      The replacement of SOFR. The rate in force is an input.
    Effect of Benchmark Transition Event, paragraph 4: *benchmark
    Payments of Interest, paragraph 5: How the published SOFR is found. The rate in force is an input.
  repeats:
    Capitalization and Liabilities of the Trust: definition of Reserve Account Initial Deposit
    Priority of Interest Payments, paragraph 1: Priority of Distributions (Pre-Acceleration)
    Priority and Amount of Principal Payments, paragraph 1: definition of Regular Principal Distributable Amount
    Priority and Amount of Principal Payments, paragraph 5: Priority of Distributions (Post-Acceleration)
    Credit Enhancement > Subordination, paragraph 1: Priority of Distributions (Pre-Acceleration)
    Credit Enhancement > Excess Collections, paragraph 1: Priority of Distributions (Pre-Acceleration)
    Optional Purchase of the Receivables and Redemption of the Notes, paragraph 1: Optional Purchase of Receivables
    THE SALE AND SERVICING AGREEMENT > Termination, paragraph 2: Optional Purchase of Receivables
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  every: month
  shift: following
  centres: US
  cites:
    start: definition of Closing Date
    first: definition of Distribution Date
    shift: definition of Distribution Date
    centres: definition of Business Day

tables:
  notes:
    a1:
      name: A-1
      <<: &fixed {pricing: rate, priced_by: Interest Rate}
      day_count: act/360
      days: actual_days
      accrual_clause: Class A-1 Notes and Floating Rate Notes
    a2a:
      name: A-2a
      <<: &thirty
        <<: *fixed
        day_count: 30/360
        days: days_30_360
        accrual_clause: Fixed Rate Notes Other Than Class A-1 Notes
    a2b:
      name: A-2b
      pricing: spread
      priced_by: Spread
      day_count: act/360
      days: actual_days
      accrual_clause: Class A-1 Notes and Floating Rate Notes
    a3: {name: A-3, <<: *thirty}
    a4: {name: A-4, <<: *thirty}
    b: {name: B, <<: *thirty}
    c: {name: C, <<: *thirty}
    d: {name: D, <<: *thirty}

parameters:
  initial_pool: {label: Initial Pool Balance, clause: Cutoff Date}
  servicing_rate: {value: 1%, label: Servicing Rate, clause: definition of Servicing Fee}
  oc_percentage:
    {label: Overcollateralization Percentage, clause: definition of Overcollateralization Target Amount}
  reserve_required:
    label: Required Reserve
    clause: definition of Required Reserve Account Amount
    cites: [definition of Reserve Account Initial Deposit]
    interpretation: The prospectus gives this as a minimum. The monthly reports show exactly this amount.
  for n in notes:
    <n>_<n.pricing>: {value: <n.price>, label: Class <n.name> <n.priced_by>}

inputs:
  finance_charge_collections:
    into: available
    label: Finance Charge Collections
    clause: definition of Available Collections
    cites: [definition of Collection Period]
  principal_collections:
    into: available
    label: Principal Collections
    clause: definition of Available Collections
    cites:
      - GAP Waiver Agreements, paragraph 1
      - THE SALE AND SERVICING AGREEMENT > Repurchase of Receivables, paragraph 1
    interpretation: If the servicer buys the remaining pool, enter the price here and a closing pool balance of zero.
  account_interest:
    {into: available, default: 0, label: Collection Account Interest, clause: definition of Available Collections}
  servicer_advances:
    {into: available, default: 0, label: Simple Interest Advances, clause: definition of Available Collections}
  reserve_earnings:
    {into: reserve, default: 0, label: Reserve Account Earnings, clause: definition of Reserve Account Amount}
  pool_begin:
    {min: 0, label: Opening Pool Balance, clause: definition of Pool Balance, cites: definition of Cutoff Date}
  pool_end: {min: 0, label: Closing Pool Balance, clause: definition of Pool Balance}
  sofr:
    {column: sofr_30d_avg_pct, unit: percent, min: -5%, max: 25%, label: 30-day Average SOFR,
     clause: definition of SOFR Rate}
  actual_days: {column: days_act_inferred, default: calendar.days, min: 0, max: 62, label: Actual Days}
  days_30_360:
    {default: calendar.days_30_360, min: 0, max: 62, label: 30/360 Days, clause: definition of Interest Period}
  reserve_override:                     # read only by `reported.opening`
    {column: reserve_opening, min: 0, default: 0, label: "Opening Reserve, if the Table States It"}
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  unrecoverable_advances_due:
    {min: 0, default: 0, label: New Unreimbursed Servicer Advances, clause: "Advances, paragraph 1"}
  unrelated_amounts_due:
    {min: 0, default: 0, label: New Unrelated Amounts, clause: "Servicing Compensation and Expenses, paragraph 3"}
  successor_servicer_due: {min: 0, default: 0, label: New Costs of the Indenture Trustee as Successor Servicer}
  successor_other_costs_due: {min: 0, default: 0, label: New Transition Expenses of Any Other Successor Servicer}
  successor_extra_fee_due: {min: 0, default: 0, label: New Additional Servicing Fees}
  asset_reviewer_due:
    min: 0
    default: 0
    label: New Amounts Due to the Asset Representations Reviewer
    clause: The Asset Representations Review, paragraph 6
  trustees_due:
    {min: 0, default: 0, label: New Amounts Due to the Indenture Trustee, clause: "The Indenture Trustee, paragraph 6"}
  owner_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Owner Trustee}
  # Events are reported to the spec. It does not work them out from missed payments.
  servicer_replaced: {type: flag, default: false, label: The servicer is not the sponsor or its affiliate}
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}
  acceleration_rescinded: {type: flag, default: false, label: The noteholders have rescinded the acceleration}
  payment_default:
    type: flag
    default: false
    label: A payment or insolvency default has occurred
    clause: Events of Default, paragraph 1
    cites: [definition of Event of Default]
  trust_terminated: {type: flag, default: false, label: The trust has terminated}

accounts:
  available: {label: Available Funds, clause: definition of Available Funds}
  principal: {label: Note Payment Account (principal), clause: definition of Note Payment Account}
  reserve: {opening: reserve_required, carries: true, label: Reserve Account, clause: definition of Reserve Account}

positions:
  servicer: {fee: pool_begin * servicing_rate / 12, label: Servicer, clause: definition of Servicing Fee}
  advances:
    fee: unrecoverable_advances_due
    label: Unreimbursed Servicer Advances
    clause: definition of Unreimbursed Servicer Advance
  unrelated_amounts: {fee: unrelated_amounts_due, label: Unrelated Amounts, clause: definition of Unrelated Amounts}
  successor_servicer: {fee: successor_servicer_due, label: Indenture Trustee as Successor Servicer}
  successor_other_costs: {fee: successor_other_costs_due, label: Other Successor Servicer's Transition Expenses}
  successor_extra_fee:
    {fee: successor_extra_fee_due, label: Additional Servicing Fee, clause: definition of Additional Servicing Fee}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Representations Reviewer}
  trustees: {fee: trustees_due, label: Indenture Trustee}
  owner_trustee: {fee: owner_trustee_due, label: Owner Trustee}
  for n in notes:
    <n>:
      label: Class <n.name> Notes
      clause: definition of Class <n.name> Notes
      balance: <n.balance>
      rate: <n>_rate
      maturity: <n.final>
      day_count: <n.day_count>
      days: <n.days>
      unpaid: compounds
      cites:
        day_count: <n.accrual_clause>
        unpaid: definition of Interest Carryover Shortfall Amount
        maturity: Principal Payments
  depositor: {residual: true, label: Depositor (the Seller)}
  certificates: {residual: true, label: Certificateholders}

groups:
  servicer_amounts: {in_order: [servicer, advances, unrelated_amounts]}
  class_a_interest: {pro_rata: [for n in notes through a4: <n>.interest]}
  class_a_principal_accelerated:
    in_order: [a1.principal, {pro_rata: [for n in notes after a1 through a4: <n>.principal]}]
  junior_costs: {pro_rata: [successor_servicer, successor_other_costs, successor_extra_fee, asset_reviewer, trustees]}
  retirement_costs: {pro_rata: [successor_servicer, successor_other_costs, successor_extra_fee, asset_reviewer]}
  accelerated_costs: {pro_rata: [successor_servicer, trustees, owner_trustee, asset_reviewer]}

caps:
  transition_cap:
    limit: 175_000
    per: life
    label: Transition Costs Cap
    clause: Priority of Distributions (Pre-Acceleration) (2)(a)
    interpretation: The prospectus caps the total. The monthly reports call the cap annual. This follows the prospectus.
  review_cap:
    limit: 175_000
    per: year
    label: Asset Review Cap
    clause: Priority of Distributions (Pre-Acceleration) (2)(b)
    interpretation: The prospectus does not say when a year starts. This takes the calendar year.

define:
  pool: {value: round(pool_end), label: Pool Balance, clause: definition of Pool Balance}
  a2b_rate:
    value: max(round(sofr + a2b_spread, 0.00001%), 0)
    label: Class A-2b Interest Rate
    clause: Payments of Interest, paragraph 3
    cites: ["Payments of Interest, paragraph 10"]
  class_a: {value: sum(<n>.opening for n in notes through a4), label: Class A Balance}
  through_b: {value: class_a + b.opening, label: Balance of Classes A and B}
  through_c: {value: through_b + c.opening, label: Balance of Classes A to C}
  notes: {value: through_c + d.opening, label: Note Balance, clause: definition of Note Balance}
  note_interest:
    {value: class_a_interest.due + b.interest.due + c.interest.due + d.interest.due, label: Interest Due on the Notes}
  class_a_matured:
    value: sum(if(<n>.matured, <n>.opening, 0) for n in notes through a4)
    label: Class A Balance Past Its Final Date
    clause: definition of Priority Principal Distributable Amount
    cites: [definition of Final Scheduled Distribution Date, "Final Scheduled Distribution Dates, paragraph 1"]
  priority_amount:
    value: max(class_a - pool, class_a_matured)
    label: Priority Principal Distributable Amount
    clause: definition of Priority Principal Distributable Amount
  secondary_amount:
    value: max(if(b.matured, through_b, through_b - pool) - priority_amount, 0)
    label: Secondary Principal Distributable Amount
    clause: definition of Secondary Principal Distributable Amount
    interpretation: &floor The definition subtracts the earlier amounts and states no floor. This stops at zero.
  tertiary_amount:
    value: max(if(c.matured, through_c, through_c - pool) - priority_amount - secondary_amount, 0)
    label: Tertiary Principal Distributable Amount
    clause: definition of Tertiary Principal Distributable Amount
    interpretation: *floor
  quaternary_amount:
    value: max(if(d.matured, notes, notes - pool) - priority_amount - secondary_amount - tertiary_amount, 0)
    label: Quaternary Principal Distributable Amount
    clause: definition of Quaternary Principal Distributable Amount
    interpretation: *floor
  parity_principal:
    value: priority_amount + secondary_amount + tertiary_amount + quaternary_amount
    label: Principal under Clauses 4, 6, 8 and 10
  oc_target:
    value: round(oc_percentage * initial_pool)
    label: Overcollateralization Target Amount
    clause: definition of Overcollateralization Target Amount
  regular_amount:
    value: min(notes, max(notes + oc_target - pool - parity_principal, 0))
    label: Regular Principal Distributable Amount
    clause: definition of Regular Principal Distributable Amount
    interpretation: *floor
  principal_unfunded: {value: notes - principal.balance, label: Note Balance Not Yet Provided For}
  reserve_target:
    value: if(pool == 0, 0, reserve_required)
    label: Required Reserve Account Amount
    clause: definition of Required Reserve Account Amount
  reserve_surplus: {value: "max(reserve.balance - reserve_target, 0)", label: Reserve Surplus}
  reserve_draw:
    value: reserve.paid - surplus_to_principal.paid - surplus_to_costs.paid - depositor.paid
    label: Reserve Account Draw Amount
    clause: definition of Reserve Account Draw Amount
    cites: [definition of Required Payment Amount]
    interpretation: >
      The draw is reduced by what is owing to the sponsor as servicer. This deducts only what collections leave unpaid.
      Deducting a fee that has been paid would leave interest unpaid while the reserve still held cash.

triggers:
  accelerated:
    label: Acceleration
    clause: Rights Upon Event of Default, paragraph 1
    cites: {until: "Rights Upon Event of Default, paragraph 2"}
    when: acceleration_notice and not acceleration_rescinded
    until: acceleration_rescinded
  payment_default_occurred:
    label: Payment or Insolvency Default
    clause: Priority of Distributions (Post-Acceleration) (4)(a)
    when: payment_default and not acceleration_rescinded
    until: acceleration_rescinded
    interpretation: >
      The clause asks whether such a default has occurred, and not whether it continues. So the default governs until
      a rescission, which needs every default to be cured or waived.
  notes_can_be_retired:
    label: Collections and the Reserve Can Retire the Notes
    clause: Priority of Distributions (Pre-Acceleration), paragraph 2
    when: >
      notes > 0
      and available.balance + reserve.balance >= notes + note_interest + servicer_amounts.due + retirement_costs.due
    interpretation: A successor is the Servicer too, so its transition expenses and additional fee are counted.

waterfall:
  - label: Before acceleration
    clause: Priority of Distributions (Pre-Acceleration)
    unless: accelerated
    steps:
      - clause: 1
        label: Servicing fee, advances and unrelated amounts
        cites: ["Servicing Compensation and Expenses, paragraph 1"]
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
        cites: ["Credit Enhancement > Reserve Account, paragraph 3", "Accounts, paragraph 4"]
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
      - clause: 3
        cites:
          - definition of Interest Distributable Amount
          - definition of Monthly Interest Distributable Amount
          - definition of Interest Rate
          - Payments of Interest, paragraph 1
          - Payments of Interest, paragraph 2
          - Calculation of Interest, paragraph 1
          - Calculation of Interest, paragraph 2
          - Unpaid Interest Accrues, paragraph 1
        pay: class_a_interest
        from: [available, reserve]
      - {clause: 4, name: priority_principal, move: priority_amount, from: [available, reserve], into: principal}
      - {clause: 5, pay: b.interest, from: [available, reserve]}
      - {clause: 6, name: secondary_principal, move: secondary_amount, from: [available, reserve], into: principal}
      - {clause: 7, pay: c.interest, from: [available, reserve]}
      - {clause: 8, name: tertiary_principal, move: tertiary_amount, from: [available, reserve], into: principal}
      - {clause: 9, pay: d.interest, from: [available, reserve]}
      - {clause: 10, name: quaternary_principal, move: quaternary_amount, from: [available, reserve], into: principal}
      - clause: 11
        cites: ["Credit Enhancement > Reserve Account, paragraph 2"]
        name: reserve_deposit
        top_up: reserve
        to: reserve_target
        from: available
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
        cites:
          - Priority and Amount of Principal Payments, paragraph 3
          - Priority and Amount of Principal Payments, paragraph 4
        inferred: The prospectus treats A-2a and A-2b as one class. The monthly reports show that they share by balance.
        pay:
          in_order:
            - a1.principal
            - pro_rata: [for n in notes after a1 before a3: <n>.principal]
            - for n in notes from a3: <n>.principal
        from: principal
      - clause: Credit Enhancement > Reserve Account, paragraph 4
        label: The rest of the reserve, once the notes are paid and the trust has terminated
        name: release_on_termination
        pay: depositor
        from: reserve
        when: trust_terminated and (notes == 0 or notes_can_be_retired)

  - label: After acceleration
    clause: Priority of Distributions (Post-Acceleration)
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
        cites: ["Rights Upon Event of Default, paragraph 4"]
        interpretation: No clause of this order pays the transition expenses of any other successor. They stay owed.
        pay: accelerated_costs
        from: [available, reserve]
      - clause: (3)
        cites: ["Rights Upon Event of Default, paragraph 5"]
        pay: class_a_interest
        from: [available, reserve]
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
    clause: Priority of Distributions (Pre-Acceleration)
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
    clause: Priority of Distributions (Pre-Acceleration)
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
    order: [[for n in notes through a4: <n>.interest], b.interest, c.interest, d.interest,
            certificates]
  - label: Principal before acceleration
    clause: Priority and Amount of Principal Payments
    when: not accelerated
    order: [a1.principal, [for n in notes after a1 before a3: <n>.principal], for n in notes from a3: <n>.principal,
            release_on_termination]
  - label: Collections after acceleration
    clause: Priority of Distributions (Post-Acceleration)
    when: accelerated
    from: available
    order: [servicer, advances, unrelated_amounts, accelerated_costs, class_a_interest, certificates]
  - label: After a payment or insolvency default
    clause: Priority of Distributions (Post-Acceleration)
    when: accelerated and payment_default_occurred
    order: [accelerated_costs, class_a_interest, a1.principal, [for n in notes after a1 through a4: <n>.principal],
            b.interest, b.principal, c.interest, c.principal, d.interest, d.principal, successor_extra_fee, certificates]
  - label: After any other default
    clause: Priority of Distributions (Post-Acceleration)
    when: accelerated and not payment_default_occurred
    order: [accelerated_costs, class_a_interest, b.interest, c.interest, d.interest, a1.principal,
            [for n in notes after a1 through a4: <n>.principal], b.principal, c.principal, d.principal,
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
    always: sum(<n>.paid for n in notes) == notes + note_interest
  sponsor_never_paid_from_reserve:
    label: While the sponsor is the servicer, it is paid no more than the collections
    whenever: not servicer_replaced
    always: servicer_amounts.paid <= finance_charge_collections + principal_collections + account_interest + servicer_advances

reported:
  map: ../../maps/carmax.yaml
  state: reset
  opening:
    for n in notes: {<n>: <n>_opening}
    # A filed report states the opening reserve. Its deficiency would not do, because that is after the month's draw.
    reserve: if(reserve_override > 0, reserve_override, reserve_required - reserve_deficiency)
  lines:
    available_funds: available.received - final_draw.paid + reserve_draw
    reserve_draw: reserve_draw
    servicing_fee: servicer.paid
    successor_servicer: successor_servicer.paid
    asset_reviewer: asset_reviewer.paid
    for n in notes: {<n>_interest: <n>.interest.paid}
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
    note_account_deposit: sum(<n>.paid for n in notes) - surplus_to_principal.paid
    residual_released: certificates.paid
    reserve_to_principal: surplus_to_principal.paid
    reserve_to_successor: surplus_to_costs.paid
    reserve_released: depositor.paid
    reserve_closing: reserve.closing
    for class in notes: {<class>_closing: <class>.closing}
