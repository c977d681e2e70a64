format: 1
name: Drive Auto Receivables Trust 2025-1
description: >
  US sub-prime auto loans, paid monthly. Four allocations of principal sit between the classes' interest. The target for
  overcollateralization falls with the pool. The reserve redeems the notes as soon as it can. After acceleration, the
  order depends on the default that caused it.
credit: >
  Written from the trust's preliminary prospectus of 14 May 2025 (Form 424H). The prospectus summarises the indenture and
  the servicing agreement, which were not read.
agreement:
  documents:
    prospectus:
      label: Preliminary Prospectus
      file: ../documents/drive-2025-1/prospectus-424H.htm
      sha256: 356b8c862bcb9df8b91a277d04d7ce2bfcbe2cf715d84d612e9aada251d7ddce
      source: SEC EDGAR, Form 424H of 14 May 2025, accession 0001193125-25-119930
  priorities:
    - THE INDENTURE > Priority of Payments
    - Priority of Payments Will Change
  not_modelled:
    SUMMARY OF TERMS: &summary >
      The summary restates terms that the spec takes from the body of the prospectus.
    THE NOTES > General: &restated >
      This describes payments that the spec makes under the clauses that it cites. It adds no term.
    THE NOTES > Payments of Principal, paragraph 2: *restated
    THE TRANSFER AGREEMENTS > Overcollateralization: *restated
    THE TRANSFER AGREEMENTS > Excess Interest: *restated
    Limited Purpose and Limited Assets: *restated
    Administration Agreement, paragraph 2: *restated
    Servicer, paragraph 1: &closing >
      The trust's property and the sale of the notes at closing. The spec starts from the balances that result.
    UNDERWRITING (CONFLICTS OF INTEREST): *closing
    Capitalization and Liabilities of the Issuing Entity, paragraph 1: *closing
    Reserve Account, paragraph 1: *restated
    THE TRANSFER AGREEMENTS > Representations and Warranties: &loans >
      How each loan or lease is serviced and valued. The spec is given the resulting collections and balances.
    Collection, Extensions and Modifications of Receivables, paragraph 3: *loans
    THE TRUSTEES: &costs >
      How fees, expenses and indemnities arise, and who pays them first. What the trust owes is an input.
    Fees and Expenses for Asset Review: *costs
    Indemnification and Limitation of Liability of Asset Representations Reviewer: *costs
    Fees and Expenses: *costs
    Indemnification of the Indenture Trustee, the Owner Trustee and the Delaware Trustee: *costs
    Accounts: &custody >
      How cash is remitted, held and invested between dates. The spec is given what is there on the date.
    Deposits to the Collection Account, paragraph 1: *custody
    THE INDENTURE > Events of Default: &remedies >
      Defaults, votes and remedies. The spec is told their outcome.
    Rights Upon Event of Default: *remedies
    THE TRANSFER AGREEMENTS > Optional Redemption, paragraph 2: &holders >
      How a class's payment reaches its holders. The spec pays each class as a whole.
    definition of Percentage Interest: *holders
    definition of Collection Period: &period >
      The period for which the servicer reports. Each row of inputs covers one such period.
    THE INDENTURE > Events of Default, paragraph 2: *remedies
    Rights Upon Event of Default, paragraph 3: *remedies
    Payments of Interest, paragraph 1: *restated
    Payments of Interest, paragraph 3: *restated
    Reserve Account, paragraph 3: *restated
    Reserve Account, paragraph 4: *restated
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2025-05-28
  first: 2025-06-15
  every: month
  shift: following
  centres: US
  inferred: The closing date is the one behind the prospectus's prepayment tables.
  cites:
    first: INTEREST AND PRINCIPAL, paragraph 1
    shift: INTEREST AND PRINCIPAL, paragraph 1
    centres: definition of Business Day

parameters:
  initial_pool: {value: 1_522_092_147.28, label: Pool Balance as of the Cut-off Date}
  reserve_percentage:
    value: 1%
    label: Reserve Percentage
    clause: THE TRANSFER AGREEMENTS > Reserve Account, paragraph 2
    interpretation: The prospectus gives 1% as a minimum. This takes exactly 1%.
  a1_rate:
    value: 4.588%
    label: Class A-1 Interest Rate
    inferred: &assumed The prospectus leaves the rate blank. This is the rate behind its prepayment tables.
  a2_rate: {value: 5.05%, label: Class A-2 Interest Rate, inferred: *assumed}
  a3_rate: {value: 4.92%, label: Class A-3 Interest Rate, inferred: *assumed}
  b_rate: {value: 5.14%, label: Class B Interest Rate, inferred: *assumed}
  c_rate: {value: 5.57%, label: Class C Interest Rate, inferred: *assumed}
  d_rate: {value: 6.28%, label: Class D Interest Rate, inferred: *assumed}

inputs:
  collections: {into: available, label: Collections, clause: definition of Collections}
  repurchase_prices: {into: available, default: 0, label: Repurchase Prices, clause: definition of Available Funds}
  call_price:
    into: available
    default: 0
    label: Price of the Clean-up Call
    clause: THE TRANSFER AGREEMENTS > Optional Redemption, paragraph 1
    interpretation: The spec does not check the call's conditions or its price. Enter it with a closing pool balance of zero.
  pool_begin: {min: 0, label: Opening Pool Balance, clause: definition of Pool Balance}
  pool_end: {min: 0, label: Closing Pool Balance, clause: definition of Pool Balance}
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  indenture_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Indenture Trustee}
  delaware_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Delaware Trustee}
  owner_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Owner Trustee}
  asset_reviewer_due: {min: 0, default: 0, label: New Amounts Due to the Asset Representations Reviewer}
  # Events are reported to the spec. It does not work them out from missed payments.
  payment_default: {type: flag, default: false, label: A payment or insolvency default has occurred}
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}

accounts:
  available: {label: Available Funds, clause: definition of Available Funds}
  principal: {label: Principal for the Noteholders}
  reserve: {opening: round(reserve_percentage * initial_pool), carries: true, label: Reserve Account}

positions:
  indenture_trustee: {fee: indenture_trustee_due, label: Indenture Trustee}
  delaware_trustee: {fee: delaware_trustee_due, label: Delaware Trustee}
  owner_trustee: {fee: owner_trustee_due, label: Owner Trustee}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Representations Reviewer}
  servicer: {fee: 4% / 12 * pool_begin, label: Servicing Fee, clause: "Servicing Compensation and Expenses, paragraph 1"}
  administrator: {fee: 0.05% / 12 * pool_begin, label: Administration Fee, clause: definition of administration fee}
  a1:
    label: Class A-1 Notes
    clause: definition of Class A-1 Note Balance
    balance: 146_000_000
    rate: a1_rate
    day_count: act/360
    maturity: 2026-06-15
    <<: &note
      unpaid: compounds
      cites:
        balance: Capitalization and Liabilities of the Issuing Entity
        day_count: THE NOTES > Payments of Interest, paragraph 2
        unpaid: THE NOTES > Payments of Interest, paragraph 2
        maturity: THE NOTES > Payments of Principal, paragraph 3
  a2: {<<: *note, label: Class A-2 Notes, clause: definition of Class A-2 Note Balance,
       balance: 368_580_000, rate: a2_rate, day_count: 30/360, maturity: 2028-08-15}
  a3: {<<: *note, label: Class A-3 Notes, clause: definition of Class A-3 Note Balance,
       balance: 231_250_000, rate: a3_rate, day_count: 30/360, maturity: 2032-09-15}
  b: {<<: *note, label: Class B Notes, clause: definition of Class B Note Balance,
      balance: 175_040_000, rate: b_rate, day_count: 30/360, maturity: 2032-09-15}
  c: {<<: *note, label: Class C Notes, clause: definition of Class C Note Balance,
      balance: 144_600_000, rate: c_rate, day_count: 30/360, maturity: 2032-09-15}
  d: {<<: *note, label: Class D Notes, clause: definition of Class D Note Balance,
      balance: 190_260_000, rate: d_rate, day_count: 30/360, maturity: 2032-09-15}
  certificates: {residual: true, label: Certificateholders}

groups:
  trust_costs: {pro_rata: [indenture_trustee, delaware_trustee, owner_trustee, asset_reviewer]}
  fees: {pro_rata: [servicer, administrator]}
  class_a_interest: {pro_rata: [a1.interest, a2.interest, a3.interest]}

caps:
  cost_cap:
    limit: 300_000
    per: year
    label: Annual Limit on Fees, Expenses and Indemnification Amounts
    clause: THE INDENTURE > Priority of Payments (first), proviso
    interpretation: The prospectus does not say when a year starts. This takes the calendar year.

define:
  pool: {value: round(pool_end), label: Pool Balance, clause: definition of Pool Balance}
  class_a: {value: a1.opening + a2.opening + a3.opening, label: Note Balance of the Class A Notes}
  through_b: {value: class_a + b.opening, label: Note Balance of Classes A and B}
  through_c: {value: through_b + c.opening, label: Note Balance of Classes A to C}
  notes: {value: through_c + d.opening, label: Note Balance, clause: definition of Note Balance}
  notes_left:
    {value: a1.balance + a2.balance + a3.balance + b.balance + c.balance + d.balance, label: Notes Left after the Payments So Far}
  note_interest:
    {value: class_a_interest.due + b.interest.due + c.interest.due + d.interest.due, label: Interest Due on the Notes}
  class_a_matured:
    value: if(a1.matured, a1.opening, 0) + if(a2.matured, a2.opening, 0) + if(a3.matured, a3.opening, 0)
    label: Class A Balance Past Its Final Date
  first_allocation:
    value: max(max(class_a - pool, 0), class_a_matured)
    label: First Allocation of Principal
    clause: definition of First Allocation of Principal
  second_allocation:
    value: max(max(through_b - pool, 0) - first_allocation, if(b.matured, through_b - first_allocation, 0))
    label: Second Allocation of Principal
    clause: definition of Second Allocation of Principal
    interpretation: &floor The definition subtracts the earlier allocations and states no floor. This stops at zero.
  third_allocation:
    value: >
      max(max(through_c - pool, 0) - (first_allocation + second_allocation),
          if(c.matured, through_c - first_allocation - second_allocation, 0))
    label: Third Allocation of Principal
    clause: definition of Third Allocation of Principal
    interpretation: *floor
  fourth_allocation:
    value: >
      max(max(notes - pool, 0) - (first_allocation + second_allocation + third_allocation),
          if(d.matured, notes - first_allocation - second_allocation - third_allocation, 0))
    label: Fourth Allocation of Principal
    clause: definition of Fourth Allocation of Principal
    interpretation: *floor
  earlier_allocations:
    value: first_allocation + second_allocation + third_allocation + fourth_allocation
    label: The First Four Allocations
  oc_target:
    value: round(22% * pool + 3% * initial_pool)
    label: Targeted Overcollateralization Amount
    clause: definition of Targeted Overcollateralization Amount
  regular_allocation:
    value: max(max(notes - (pool - oc_target), 0) - earlier_allocations, 0)
    label: Regular Allocation of Principal
    clause: definition of Regular Allocation of Principal
  reserve_target:
    value: if(notes == 0 or notes_redeemed, 0, round(reserve_percentage * initial_pool))
    label: Specified Reserve Account Balance
    clause: definition of Specified Reserve Account Balance
    interpretation: On redemption the whole reserve goes to the collection account. So the balance is zero on that date too.

triggers:
  payment_default_occurred:
    label: Payment or Insolvency Default
    clause: THE INDENTURE > Events of Default (bullet 1)
    cites: [THE INDENTURE > Events of Default (bullet 2), THE INDENTURE > Events of Default (bullet 5)]
    when: payment_default
    cures: false
  accelerated:
    label: Acceleration
    clause: Rights Upon Event of Default, paragraph 1
    when: acceleration_notice
    cures: false
    interpretation: The prospectus does not describe a rescission. So an acceleration is permanent.
  accelerated_on_payment_default:
    label: The Acceleration Results from a Payment or Insolvency Default
    when: acceleration_notice and payment_default_occurred and not accelerated.was_on
    cures: false
    interpretation: What counts is the default that caused the acceleration. A later payment default does not change the order.
  notes_redeemed:
    label: The Reserve and Available Funds Can Redeem the Notes
    clause: Optional Redemption of the Notes, paragraph 2
    when: >
      notes > 0 and available.balance + reserve.balance
      >= if(payment_default_occurred, trust_costs.due, min(trust_costs.due, cost_cap.left)) + fees.due + note_interest + notes

waterfall:
  - label: Before acceleration
    clause: THE INDENTURE > Priority of Payments
    cites: ["THE INDENTURE > Priority of Payments, paragraph 3", "Deposits to the Collection Account, paragraph 2"]
    unless: accelerated
    steps:
      - clause: definition of Available Funds
        cites: ["THE TRANSFER AGREEMENTS > Reserve Account, paragraph 5"]
        label: The reserve's excess, which is the whole reserve on redemption
        name: reserve_release
        move: max(reserve.balance - reserve_target, 0)
        from: reserve
        into: available
      - clause: first
        name: senior_costs
        pay:
          in_order:
            - {pay: trust_costs, within: cost_cap, when: not payment_default_occurred}
            - {pay: trust_costs, when: payment_default_occurred}
        from: [available, reserve]
      - {clause: second, pay: fees, from: [available, reserve]}
      - {clause: third, pay: class_a_interest, from: [available, reserve]}
      - {clause: fourth, name: first_principal, move: first_allocation, from: [available, reserve], into: principal}
      - {clause: fifth, pay: b.interest, from: [available, reserve]}
      - {clause: sixth, name: second_principal, move: second_allocation, from: [available, reserve], into: principal}
      - {clause: seventh, pay: c.interest, from: [available, reserve]}
      - {clause: eighth, name: third_principal, move: third_allocation, from: [available, reserve], into: principal}
      - {clause: ninth, pay: d.interest, from: [available, reserve]}
      - {clause: tenth, name: fourth_principal, move: fourth_allocation, from: [available, reserve], into: principal}
      - {clause: eleventh, name: reserve_deposit, top_up: reserve, to: reserve_target, from: available}
      - clause: twelfth
        interpretation: The allocation can be more than the notes. The excess then goes on to the later clauses.
        name: regular_principal
        move: min(regular_allocation, notes - earlier_allocations)
        from: available
        into: principal
      - clause: Optional Redemption of the Notes, paragraph 2
        label: On redemption, the rest of the notes
        name: redemption_principal
        move: notes - principal.balance
        from: available
        into: principal
        when: notes_redeemed
      - {clause: thirteenth, name: junior_costs, pay: trust_costs, from: available}
      - {clause: fourteenth, pay: certificates, from: available}
      - clause: THE NOTES > Payments of Principal, paragraph 1
        label: All principal, to the classes in turn
        pay: {in_order: [a1.principal, a2.principal, a3.principal, b.principal, c.principal, d.principal]}
        from: principal

  - label: After acceleration
    clause: Priority of Payments Will Change Upon Events of Default that Result in Acceleration
    when: accelerated
    steps:
      - {clause: (first), pay: trust_costs, from: [available, reserve]}
      - {clause: (second), pay: fees, from: [available, reserve]}
      - {clause: (third), pay: class_a_interest, from: [available, reserve]}
      - clause: (fourth)(a)
        label: After a payment or insolvency default
        when: accelerated_on_payment_default
        steps:
          - {clause: (bullet 1), pay: a1.principal, from: [available, reserve]}
          - {clause: (bullet 2), pay: {pro_rata: [a2.principal, a3.principal]}, from: [available, reserve]}
          - {clause: (bullet 3), pay: b.interest, from: [available, reserve]}
          - {clause: (bullet 4), pay: b.principal, from: [available, reserve]}
          - {clause: (bullet 5), pay: c.interest, from: [available, reserve]}
          - {clause: (bullet 6), pay: c.principal, from: [available, reserve]}
          - {clause: (bullet 7), pay: d.interest, from: [available, reserve]}
          - {clause: (bullet 8), pay: d.principal, from: [available, reserve]}
      - clause: (fourth)(b)
        label: After any other default
        unless: accelerated_on_payment_default
        steps:
          - {clause: (bullet 1), pay: b.interest, from: [available, reserve]}
          - {clause: (bullet 2), pay: c.interest, from: [available, reserve]}
          - {clause: (bullet 3), pay: d.interest, from: [available, reserve]}
          - {clause: (bullet 4), pay: a1.principal, from: [available, reserve]}
          - {clause: (bullet 5), pay: {pro_rata: [a2.principal, a3.principal]}, from: [available, reserve]}
          - {clause: (bullet 6), pay: b.principal, from: [available, reserve]}
          - {clause: (bullet 7), pay: c.principal, from: [available, reserve]}
          - {clause: (bullet 8), pay: d.principal, from: [available, reserve]}
      - {clause: (fifth), pay: certificates, from: [available, reserve]}

ranking:
  - label: Before acceleration
    clause: THE INDENTURE > Priority of Payments
    when: not accelerated
    order:
      [senior_costs, [servicer, administrator], [a1.interest, a2.interest, a3.interest], first_principal, b.interest,
       second_principal, c.interest, third_principal, d.interest, fourth_principal, reserve_deposit, regular_principal,
       redemption_principal, junior_costs, certificates]
    # The two halves of senior_costs have opposite conditions.
    leaves_out: [reserve_release, senior_costs, redemption_principal]
  - label: Principal before acceleration
    clause: THE NOTES > Payments of Principal, paragraph 1
    when: not accelerated
    order: [a1.principal, a2.principal, a3.principal, b.principal, c.principal, d.principal]
  - label: After a payment or insolvency default
    when: accelerated and accelerated_on_payment_default
    order: [trust_costs, fees, class_a_interest, a1.principal, [a2.principal, a3.principal], b.interest, b.principal,
            c.interest, c.principal, d.interest, d.principal, certificates]
  - label: After any other default
    when: accelerated and not accelerated_on_payment_default
    order: [trust_costs, fees, class_a_interest, b.interest, c.interest, d.interest, a1.principal,
            [a2.principal, a3.principal], b.principal, c.principal, d.principal, certificates]

properties:
  rankings_complete: {}
  no_cash_left_behind: {pool: pool}
  target_met_before_certificates:
    label: The certificates are paid only if the notes are repaid or the overcollateralization target is met
    whenever: certificates.paid > 0
    always: notes_left == 0 or pool - notes_left >= oc_target
  reserve_full_before_certificates:
    label: While notes remain, the certificates are paid only if the reserve is at its specified balance
    whenever: certificates.paid > 0 and notes_left > 0
    always: reserve.closing == reserve_target
  notes_redeemed_when_cash_allows:
    label: Before acceleration, once Available Funds and the reserve can redeem the notes, every class is repaid
    whenever: notes_redeemed and not accelerated
    always: notes_left == 0
  final_date_met_before_certificates:
    label: From Class A-1's final date, the certificates are paid only if that class is repaid
    whenever: a1.matured and certificates.paid > 0
    always: a1.closing == 0
  costs_capped:
    label: Until a payment default or an acceleration, costs paid ahead of the notes stay within their limit
    whenever: not payment_default_occurred
    always: senior_costs.paid <= 300_000

# Most examples start with 120,000,000 of notes. A month's fees are then 800,000 and 10,000, and its interest is
# 101,000 (A-2), 196,800 (A-3), 102,800 (B), 55,700 (C) and 62,800 (D): 519,100 in all. With a closing pool of
# 200,000,000, the target for overcollateralization is 89,662,764.42.
examples:
  - name: The first date has one month of fees, and interest from the closing date
    periods:
      - inputs: {collections: 60_000_000, pool_begin: 1_522_092_147.28, pool_end: 1_490_000_000}
        expect:
          servicer.paid: 5_073_640.49
          administrator.paid: 63_420.51
          a1.interest.paid: 353_530.89              # 19 actual days, to Monday 16 June
          a2.interest.paid: 878_960.92              # 17 days of 30/360
          certificates.paid: 0
  - name: The reserve covers fees and interest, and is refilled ahead of regular principal
    date: 2027-09-15
    opening: &notes {a1: 0, a2: 24_000_000, a3: 48_000_000, b: 24_000_000, c: 12_000_000, d: 12_000_000}
    inputs: &month {pool_begin: 240_000_000, pool_end: 200_000_000}
    periods:
      - inputs: {collections: 329_100}
        expect: {servicer.paid: 800_000, d.interest.paid: 62_800, reserve.closing: 14_220_921.47}
      - inputs: {collections: 12_000_000}
        expect: {reserve_deposit.paid: 1_000_000, a2.principal.paid: 9_662_764.42, certificates.paid: 8_135.58}
  - name: With the reserve empty, the two fees share a shortfall, and unpaid interest earns interest
    date: 2027-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {collections: 405_000}
        expect: {servicer.paid: 400_000, administrator.paid: 5_000, class_a_interest.paid: 0}
      - inputs: {collections: 5_000_000}
        expect: {servicer.paid: 1_200_000, a3.interest.paid: 394_406.88}   # a month of 4.92% on 196,800 is 806.88
  - name: The first two allocations come ahead of junior interest
    date: 2027-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: {<<: *month, pool_end: 71_000_000}
    periods:
      - inputs: {collections: 12_210_600}
        expect: {first_principal.paid: 1_000_000, b.interest.paid: 102_800, second_principal.paid: 10_000_000, c.paid: 0}
  - name: Costs above the limit wait, until a payment default lifts it
    date: 2027-09-15
    opening: *notes
    inputs: {<<: *month, collections: 2_000_000}
    periods:
      - inputs: {indenture_trustee_due: 400_000, asset_reviewer_due: 200_000}
        expect: {indenture_trustee.paid: 200_000, asset_reviewer.paid: 100_000}
      - expect: {trust_costs.paid: 0}
      - inputs: {payment_default: true}
        expect: {trust_costs.paid: 300_000}
  - name: Class A-2 falls due on its final date, ahead of Class B's interest
    date: 2028-08-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 9_886_878.53}         # with the reserve, exactly clauses first to fourth
        expect: {a2.closing: 0, b.interest.paid: 0, reserve.closing: 0}
  - name: After a payment default, Class A principal comes ahead of junior interest
    date: 2027-09-15
    opening: {<<: *notes, reserve: 3_000_000}
    inputs: *month
    periods:
      - inputs: {collections: 7_107_800, payment_default: true, acceleration_notice: true}
        expect: {a2.principal.paid: 3_000_000, a3.principal.paid: 6_000_000, b.paid: 0, reserve.closing: 0}
  - name: After another default junior interest comes first, and a later payment default does not change that
    date: 2027-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: {<<: *month, collections: 4_329_100}
    periods:
      - inputs: {acceleration_notice: true}
        expect: {d.paid: 62_800, a2.principal.paid: 1_000_000, a3.principal.paid: 2_000_000}
      - inputs: {payment_default: true}
        expect: {d.paid: 62_800}

  # In the last examples only 18,000,000 of Class D is left. A month's interest is 94,200, and the fees are 405,000.
  - name: With exactly enough, the reserve redeems the notes
    date: 2030-01-15
    opening: &last {a1: 0, a2: 0, a3: 0, b: 0, c: 0, d: 18_000_000}
    inputs: &late {pool_begin: 120_000_000, pool_end: 100_000_000}
    periods:
      - inputs: {collections: 3_278_278.53}         # 18,499,200 - 15,220,921.47
        expect: {d.closing: 0, reserve.closing: 0, certificates.paid: 0}
  - name: One cent short of redeeming the notes, the reserve stays and the certificates are paid
    date: 2030-01-15
    opening: *last
    inputs: *late
    periods:
      - inputs: {collections: 3_278_278.52}
        expect: {d.closing: 18_000_000, reserve.closing: 15_220_921.47, certificates.paid: 2_779_078.52}
