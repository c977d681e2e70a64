format: 1
name: Ally Auto Receivables Trust 2024-1
description: >
  US auto loans, paid monthly. Priority payments of principal sit between the classes' interest. The whole reserve joins
  the collections on each date, and is put back at clause 11. After acceleration, each class is repaid in full before
  the next gets any interest.
credit: >
  Written from the trust's preliminary prospectus of 28 February 2024 (Form 424H), with the base case sizes of Classes A-2
  and A-3. The prospectus summarises the indenture and the servicing agreement, which were not read.
agreement:
  documents:
    prospectus:
      label: Preliminary Prospectus
      file: ../documents/ally-2024-1/prospectus-424H.htm
      sha256: da834de98c04155701858a0fb052ca49a3c69ec92f7beca19b03eebc3fef3643
      source: SEC EDGAR, Form 424H of 28 February 2024, accession 0001193125-24-049659
  priorities:
    - Priorities for Applications
    - Payments of Principal
    - Rights Upon Event of Default, paragraph 6
  not_modelled:
    ASSET REPRESENTATIONS REVIEWER, paragraph 4: The sponsor pays the reviewer's yearly fee. What it leaves unpaid is an input.
    Redemption, paragraph 1: &call >
      The conditions and the price of the servicer's purchase of the remaining pool. Enter the price as Available
      Principal, with a closing pool balance of zero.
    Termination, paragraph 2: *call
    SUMMARY: &summary >
      The summary restates terms that the spec takes from the body of the prospectus.
    Monthly Withdrawals and Deposits: &restated >
      This describes payments that the spec makes under the clauses that it cites. It adds no term.
    Payments of Interest, paragraph 1: *restated
    Termination, paragraph 1: *restated
    Credit Enhancement > Overcollateralization: *restated
    definition of Aggregate Noteholders’ Principal Distributable Amount: *restated
    Payments of Principal, paragraph 3: &final_dates >
      A class is due on its final date, but no clause pays more on that date except for Class D. See the property
      final_date_met_before_certificates.
    THE TRUST: &closing >
      The trust's property and the sale of the notes at closing. The spec starts from the balances that result.
    Collections: &custody >
      How cash is remitted, held and invested between dates. The spec is given what is there on the date.
    Accounts: *custody
    Servicing Compensation and Payment of Expenses, paragraph 3: *custody
    The Asset Representations Review Process: &costs >
      How fees, expenses and indemnities arise, and who pays them first. What the trust owes is an input.
    CERTAIN FEES AND EXPENSES: *costs
    Changes to Servicer; Servicer Indemnification and Proceedings: >
      The servicer may recover the costs of legal action from the Collection Account, and no clause ranks them. Enter
      collections after any such recovery.
    FDIC Rule Covenant: &receivership >
      What follows if the FDIC takes over the sponsor. The spec does not model a receivership.
    INSOLVENCY ASPECTS OF THE OFFERINGS > FDIC Rule: *receivership
    THE INDENTURE TRUSTEE: &holders >
      How a class's payment reaches its holders. The spec pays each class as a whole.
    THE OWNER TRUSTEE: *holders
    Satisfaction and Discharge of Indenture and Release of Trust Property: *holders
    POOL FACTORS AND TRADING INFORMATION: &no_cash >
      This moves none of the trust's cash.
    definition of cutoff date: &period >
      The period for which the servicer reports. Each row of inputs covers one such period.
    definition of Events of Default: &remedies >
      Defaults, votes and remedies. The spec is told their outcome.
    definition of Final Scheduled Distribution Date: *final_dates
    Rights Upon Event of Default, paragraph 2: *remedies
    Rights Upon Event of Default, paragraph 4: *remedies
    Rights Upon Event of Default, paragraph 5: *remedies
    Rights Upon Event of Default, paragraph 9: *remedies
    Rights Upon Event of Default, paragraph 10: *remedies
    Rights Upon Event of Default, paragraph 12: *remedies
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2024-03-13
  first: 2024-04-15
  every: month
  shift: following
  centres: US
  inferred: The closing date is the one that the prospectus assumes for the first period's interest.
  cites:
    start: definition of Note Class Interest Distributable Amount
    first: Interest Payments (bullet 3)
    shift: Interest Payments (bullet 3)
    centres: definition of business day

parameters:
  initial_pool:
    value: 1_121_999_935.31
    label: Initial Aggregate Receivables Principal Balance
    clause: Receivables Principal Balance, paragraph 1
  servicing_rate: {value: 1%, label: Basic Servicing Fee Rate, clause: definition of Basic Servicing Fee Rate}
  reserve_initial:
    value: 2_804_999.84
    label: Initial Deposit to the Reserve Account
    clause: Credit Enhancement > Reserve Account
    interpretation: &minimum The prospectus gives the deposit and the 0.25% as minimums. This takes exactly those figures.
  a1_rate:
    value: 5.515%
    label: Class A-1 Interest Rate
    inferred: &assumed The prospectus leaves the rate blank. This is the rate behind its base case prepayment tables.
  a2_rate: {value: 5.35%, label: Class A-2 Interest Rate, inferred: *assumed}
  a3_rate: {value: 5.17%, label: Class A-3 Interest Rate, inferred: *assumed}
  a4_rate: {value: 5.08%, label: Class A-4 Interest Rate, inferred: *assumed}
  b_rate: {value: 5.29%, label: Class B Interest Rate, inferred: *assumed}
  c_rate: {value: 5.54%, label: Class C Interest Rate, inferred: *assumed}
  d_rate: {value: 6.12%, label: Class D Interest Rate, inferred: *assumed}

inputs:
  available_interest: {into: available, label: Available Interest, clause: definition of Available Interest}
  available_principal: {into: available, label: Available Principal, clause: definition of Available Principal}
  enforcement_proceeds: {into: enforcement, default: 0, label: Money Collected by the Indenture Trustee on Enforcement}
  face_begin: {min: 0, label: Aggregate Receivables Face Amount, clause: definition of Aggregate Receivables Face Amount}
  pool_end: {min: 0, label: Closing Aggregate Receivables Principal Balance}
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  asset_reviewer_due: {min: 0, default: 0, label: New Amounts Due to the Asset Representations Reviewer}
  review_costs_due: {min: 0, default: 0, label: New Review Costs of the Indenture Trustee and the Vote Tabulation Agent}
  transition_costs_due: {min: 0, default: 0, label: New Costs of Appointing a Successor Servicer}
  owner_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Owner Trustee}
  indenture_trustee_due: {min: 0, default: 0, label: New Other Amounts Due to the Indenture Trustee}
  administrator_due:
    {min: 0, default: 0, label: New Amounts Due to the Administrator, clause: "Administration Agreement, paragraph 1"}
  # Events are reported to the spec. It does not work them out from missed payments.
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}
  defaults_cured: {type: flag, default: false, label: Every Event of Default has been cured or waived}

accounts:
  available: {label: Collection Account, clause: definition of Collection Account}
  note_account: {label: Note Distribution Account, clause: definition of Note Distribution Account}
  enforcement: {label: Proceeds of Enforcement}
  reserve: {opening: reserve_initial, carries: true, label: Reserve Account}

positions:
  servicer:
    fee: face_begin * servicing_rate * if(period == 1, 1 / 6, 1 / 12)
    label: Basic Servicing Fee
    clause: Servicing Compensation and Payment of Expenses (bullet 1)
    cites: {unpaid: Servicing Compensation and Payment of Expenses (bullet 2)}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Representations Reviewer}
  review_costs: {fee: review_costs_due, label: Indenture Trustee and Vote Tabulation Agent (review costs)}
  transition_costs: {fee: transition_costs_due, label: Indenture Trustee (successor servicer costs)}
  owner_trustee: {fee: owner_trustee_due, label: Owner Trustee}
  indenture_trustee: {fee: indenture_trustee_due, label: Indenture Trustee}
  administrator: {fee: administrator_due, label: Administrator}
  a1:
    label: Class A-1 Notes
    balance: 265_960_000
    rate: a1_rate
    day_count: act/360
    maturity: 2025-03-17
    cites: &terms {balance: cover, maturity: cover, day_count: "Payments of Interest, paragraph 2"}
  a2: {label: Class A-2 Notes, balance: 340_000_000, rate: a2_rate, day_count: 30/360, maturity: 2027-01-15, cites: *terms}
  a3: {label: Class A-3 Notes, balance: 390_000_000, rate: a3_rate, day_count: 30/360, maturity: 2028-12-15, cites: *terms}
  a4: {label: Class A-4 Notes, balance: 63_200_000, rate: a4_rate, day_count: 30/360, maturity: 2029-10-15, cites: *terms}
  b: {label: Class B Notes, balance: 23_560_000, rate: b_rate, day_count: 30/360, maturity: 2029-10-15, cites: *terms}
  c: {label: Class C Notes, balance: 19_640_000, rate: c_rate, day_count: 30/360, maturity: 2029-11-15, cites: *terms}
  d: {label: Class D Notes, balance: 14_590_000, rate: d_rate, day_count: 30/360, maturity: 2032-02-17, cites: *terms}
  certificates: {residual: true, label: Certificateholders}

groups:
  class_a_interest: {pro_rata: [a1.interest, a2.interest, a3.interest, a4.interest]}
  class_a_principal: {in_order: [a1.principal, a2.principal, a3.principal, a4.principal]}
  other_parties: {pro_rata: [owner_trustee, indenture_trustee, review_costs, administrator, asset_reviewer]}
  trust_costs: {in_order: [transition_costs, other_parties]}

caps:
  review_cap: {limit: 275_000, per: year, label: Limit on Review Costs, clause: Priorities for Applications (2)}

define:
  pool: {value: round(pool_end), label: Aggregate Receivables Principal Balance}
  class_a: {value: a1.opening + a2.opening + a3.opening + a4.opening, label: Principal Balance of the Class A Notes}
  notes: {value: class_a + b.opening + c.opening + d.opening, label: Principal Balance of the Notes}
  notes_left:
    value: a1.balance + a2.balance + a3.balance + a4.balance + b.balance + c.balance + d.balance
    label: Notes Left after the Payments So Far
  class_a_interest_amount:
    value: class_a_interest.due
    label: Aggregate Class A Interest Distributable Amount
    clause: definition of Aggregate Class A Interest Distributable Amount
    cites: [definition of Class A Interest Carryover Shortfall]
  b_interest_amount:
    value: b.interest.due
    label: Aggregate Class B Interest Distributable Amount
    clause: definition of Aggregate Class B Interest Distributable Amount
    interpretation: &diverted >
      The carryover shortfall is measured by what was deposited for the class. After acceleration such a deposit can go to
      a senior class. This treats the interest as still owed until the class itself is paid.
  c_interest_amount:
    value: c.interest.due
    label: Aggregate Class C Interest Distributable Amount
    clause: definition of Aggregate Class C Interest Distributable Amount
    interpretation: *diverted
  d_interest_amount:
    value: d.interest.due
    label: Aggregate Class D Interest Distributable Amount
    clause: definition of Aggregate Class D Interest Distributable Amount
    interpretation: *diverted
  first_amount:
    value: max(class_a - pool, 0)
    label: First Priority Principal Distributable Amount
    clause: definition of First Priority Principal Distributable Amount
  second_amount:
    value: max(max(class_a + b.opening - pool, 0) - first_amount, 0)
    label: Second Priority Principal Distributable Amount
    clause: definition of Second Priority Principal Distributable Amount
  third_amount:
    value: max(max(class_a + b.opening + c.opening - pool, 0) - (first_amount + second_amount), 0)
    label: Third Priority Principal Distributable Amount
    clause: definition of Third Priority Principal Distributable Amount
  fourth_amount:
    value: max(max(notes - pool, 0) - (first_amount + second_amount + third_amount), 0)
    label: Fourth Priority Principal Distributable Amount
    clause: definition of Fourth Priority Principal Distributable Amount
  priority_amount:
    value: first_amount + second_amount + third_amount + fourth_amount
    label: Aggregate Noteholders’ Priority Principal Distributable Amount
    clause: definition of Aggregate Noteholders’ Priority Principal Distributable Amount
  oc_target:
    value: round(1.3% * initial_pool)
    label: Overcollateralization Target Amount
    clause: definition of overcollateralization target amount
  principal_amount:
    value: max(notes - (pool - oc_target), 0)
    label: Principal Distributable Amount
    clause: definition of Principal Distributable Amount
  regular_amount:
    value: >
      if(d.matured, notes - priority_amount, min(notes - priority_amount, max(principal_amount - priority_amount, 0)))
    label: Noteholders’ Regular Principal Distributable Amount
    clause: definition of Noteholders’ Regular Principal Distributable Amount
  reserve_target:
    value: min(round(0.25% * initial_pool), notes)
    label: Specified Reserve Account Balance
    clause: definition of Specified Reserve Account Balance
    interpretation: The prospectus does not say when the notes are measured. This takes them before the date's payments.

triggers:
  accelerated:
    label: Acceleration
    clause: Priorities for Applications, paragraph 2
    when: acceleration_notice and not defaults_cured
    until: defaults_cured

waterfall:
  - label: Proceeds of enforcement
    clause: Rights Upon Event of Default, paragraph 6
    steps:
      - clause: (1)
        name: enforcement_costs
        interpretation: The vote tabulation agent's review costs are reported with the indenture trustee's, and paid with them.
        pay: {pro_rata: [indenture_trustee, transition_costs, review_costs]}
        from: enforcement
      - {clause: (2), pay: owner_trustee, from: enforcement}
      - {clause: (3), pay: asset_reviewer, from: enforcement}
      - {clause: (4), pay: administrator, from: enforcement}
      - {clause: (5), name: enforcement_remainder, move: all, from: enforcement, into: available}
  - label: Priorities for Applications
    clause: Priorities for Applications
    steps:
      - clause: paragraph 1
        cites: ["Distributions, paragraph 1"]
        label: The reserve joins the collections
        interpretation: >
          The clauses are paid from both accounts, and clause 11 restores the reserve. So the reserve stands behind clauses
          1 to 10, and only its surplus can reach the later clauses.
        name: reserve_transfer
        move: all
        from: reserve
        into: available
      - {clause: 1, pay: servicer, from: available}
      - clause: 2
        interpretation: &level The clause gives no order among its payees. They share in proportion to what they are owed.
        name: capped_costs
        pay: {pro_rata: [asset_reviewer, review_costs]}
        within: review_cap
        from: available
      - {clause: 3, name: class_a_deposit, move: class_a_interest_amount, from: available, into: note_account}
      - {clause: 4, name: first_principal, move: first_amount, from: available, into: note_account}
      - {clause: 5, name: b_deposit, move: b_interest_amount, from: available, into: note_account}
      - {clause: 6, name: second_principal, move: second_amount, from: available, into: note_account}
      - {clause: 7, name: c_deposit, move: c_interest_amount, from: available, into: note_account}
      - {clause: 8, name: third_principal, move: third_amount, from: available, into: note_account}
      - {clause: 9, name: d_deposit, move: d_interest_amount, from: available, into: note_account}
      - {clause: 10, name: fourth_principal, move: fourth_amount, from: available, into: note_account}
      - {clause: 11, name: reserve_deposit, top_up: reserve, to: reserve_target, from: available}
      - {clause: 12, name: regular_principal, move: regular_amount, from: available, into: note_account}
      - {clause: 13, pay: transition_costs, from: available}
      - clause: 14
        interpretation: *level
        name: other_costs
        pay: other_parties
        from: available
      - clause: Rights Upon Event of Default, paragraph 8
        label: After acceleration, the rest of the notes ahead of the certificates
        interpretation: >
          The paragraph puts the notes ahead of the certificates only, so this follows clause 14. It also says that principal
          is repaid rateably. Other passages repay the classes in turn, and the spec follows those.
        name: accelerated_principal
        move: if(accelerated, notes - priority_amount - regular_amount, 0)
        from: available
        into: note_account
      - {clause: 15, pay: certificates, from: available}
  - label: The Note Distribution Account before acceleration
    unless: accelerated
    steps:
      - {clause: "Payments of Interest, paragraph 3", pay: class_a_interest, amount: class_a_deposit.paid, from: note_account}
      - {clause: "Payments of Interest, paragraph 3", pay: b.interest, amount: b_deposit.paid, from: note_account}
      - {clause: "Payments of Interest, paragraph 3", pay: c.interest, amount: c_deposit.paid, from: note_account}
      - {clause: "Payments of Interest, paragraph 3", pay: d.interest, amount: d_deposit.paid, from: note_account}
      - {clause: Payments of Principal (first), pay: a1.principal, from: note_account}
      - {clause: Payments of Principal (second), pay: a2.principal, from: note_account}
      - {clause: Payments of Principal (third), pay: a3.principal, from: note_account}
      - {clause: Payments of Principal (fourth), pay: a4.principal, from: note_account}
      - {clause: Payments of Principal (fifth), pay: b.principal, from: note_account}
      - {clause: Payments of Principal (sixth), pay: c.principal, from: note_account}
      - {clause: Payments of Principal (seventh), pay: d.principal, from: note_account}
  - label: The Note Distribution Account after acceleration
    when: accelerated
    steps:
      - clause: Payments of Interest, paragraph 5
        label: Class A interest, shared by principal amount
        when: class_a > 0
        pay:
          shares:
            a1.interest: a1.opening / class_a
            a2.interest: a2.opening / class_a
            a3.interest: a3.opening / class_a
            a4.interest: a4.opening / class_a
        from: note_account
      - clause: Priorities for Applications, paragraph 2
        cites: ["Payments of Principal, paragraph 2"]
        label: Each class in full before the next
        interpretation: >
          The paragraph redirects the deposits of clauses 3 to 10. This applies the later deposits in the same order. A
          share of interest that one part of Class A does not need goes first to the other parts.
        pay:
          in_order:
            [class_a_interest, class_a_principal, b.interest, b.principal, c.interest, c.principal, d.interest, d.principal]
        from: note_account
  - clause: Distribution of Assets Following Payment in Full of the Notes
    label: The rest of the reserve, once the notes and the trust's costs are paid
    name: final_release
    pay: {in_order: [trust_costs, certificates]}
    from: reserve
    when: notes_left == 0

ranking:
  - label: Proceeds of enforcement
    clause: Rights Upon Event of Default, paragraph 6
    from: enforcement
    order: [enforcement_costs, owner_trustee, asset_reviewer, administrator, enforcement_remainder]
  - label: Collections and the reserve
    clause: Priorities for Applications
    from: available
    order:
      [servicer, capped_costs, class_a_deposit, first_principal, b_deposit, second_principal, c_deposit, third_principal,
       d_deposit, fourth_principal, reserve_deposit, regular_principal, transition_costs, other_costs,
       accelerated_principal, certificates]
    leaves_out: [reserve_transfer]
  - label: The trust's costs before the certificates, from any source
    order: [trust_costs, certificates]
  - label: Interest before acceleration
    clause: Payments of Interest, paragraph 3
    when: not accelerated
    order: [[a1.interest, a2.interest, a3.interest, a4.interest], b.interest, c.interest, d.interest, certificates]
  - label: Principal
    clause: Payments of Principal
    order: [a1.principal, a2.principal, a3.principal, a4.principal, b.principal, c.principal, d.principal]
  - label: The notes after acceleration
    clause: Priorities for Applications, paragraph 2
    when: accelerated
    order: [class_a_interest, class_a_principal, b.interest, b.principal, c.interest, c.principal, d.interest, d.principal,
            certificates]

properties:
  rankings_complete: {}
  no_cash_left_behind: {pool: pool}
  monotonicity:
    expect: undecided
    because: >
      After acceleration, Class A shares interest by principal amount, which multiplies two unknown amounts. Without that
      one step, the property is proved.
  target_met_before_certificates:
    label: Before acceleration, the certificates are paid only if the notes are repaid or the overcollateralization target is met
    whenever: certificates.paid > 0 and not accelerated
    always: notes_left == 0 or pool - notes_left >= oc_target
  reserve_full_before_certificates:
    label: While notes remain, the certificates are paid only if the reserve is at its specified balance
    whenever: certificates.paid > 0 and notes_left > 0
    always: reserve.closing == reserve_target
  review_costs_capped:
    label: Review costs paid ahead of the notes never exceed their yearly limit
    always: review_cap.used <= 275_000
  final_date_met_before_certificates:
    label: From Class A-1's final date, the certificates are paid only if that class is repaid
    clause: Payments of Principal, paragraph 3
    whenever: a1.matured and certificates.paid > 0
    always: a1.closing == 0
    expect: refuted
    because: >
      A class is due on its final date, but the definitions of principal allow only for the final date of Class D. So cash
      can go to the certificates on a date when an earlier class defaults. The indenture may differ.
  notes_repaid_before_certificates_after_acceleration:
    label: After acceleration, the certificates are paid only once the notes are repaid
    clause: Rights Upon Event of Default, paragraph 8
    whenever: accelerated and certificates.paid > 0
    always: notes_left == 0

# Most examples start with 60,000,000 of notes. A month's fee is then 75,000, and its interest is 53,500 (A-2),
# 51,700 (A-3), 50,800 (A-4), 52,900 (B), 27,700 (C) and 30,600 (D): 267,200 in all. The target for
# overcollateralization is 14,585,999.16.
examples:
  - name: The first date has two months of fee and 32 days of fixed interest
    periods:
      - inputs: {available_interest: 17_000_000, available_principal: 60_000_000, face_begin: 1_121_999_935.31,
                 pool_end: 1_061_999_935.31}
        expect:
          servicer.paid: 1_869_999.89
          a1.interest.paid: 1_344_538.62            # 33 actual days
          a2.interest.paid: 1_616_888.89
          priority_amount: 54_950_064.69            # 1,116,950,000 of notes, less the pool
  - name: The reserve covers the fee and interest, and is refilled ahead of regular principal
    date: 2026-09-15
    opening: &notes {a1: 0, a2: 12_000_000, a3: 12_000_000, a4: 12_000_000, b: 12_000_000, c: 6_000_000, d: 6_000_000}
    inputs: &month {face_begin: 90_000_000, pool_end: 70_000_000, available_principal: 0}
    periods:
      - inputs: {available_interest: 42_200}
        expect: {servicer.paid: 75_000, d.interest.paid: 30_600, reserve.closing: 2_504_999.84}
      - inputs: {available_interest: 6_000_000}
        expect:
          reserve.closing: 2_804_999.84
          a2.principal.paid: 4_585_999.16
          certificates.paid: 771_800.84             # 6,000,000 - 342,200 - 300,000 - 4,585,999.16
  - name: With the reserve empty, Class A shares a shortfall, and arrears earn no interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {available_interest: 153_000}       # the fee, and half of Class A's 156,000
        expect: {a2.interest.paid: 26_750, a3.interest.paid: 25_850, a4.interest.paid: 25_400, b.interest.paid: 0}
      - inputs: {available_interest: 1_000_000}
        expect: {a2.interest.paid: 80_250, b.interest.paid: 105_800}
  - name: Priority principal comes ahead of junior interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: {<<: *month, pool_end: 35_000_000}
    periods:
      - inputs: {available_interest: 13_411_600}
        expect:
          {first_principal.paid: 1_000_000, second_principal.paid: 12_000_000, c.interest.paid: 27_700,
           third_principal.paid: 100_000, d.interest.paid: 0, a3.closing: 10_900_000}
  - name: Review costs above the limit wait for clause 14, and the limit starts afresh in January
    date: 2026-12-15
    opening: *notes
    inputs: {<<: *month, available_interest: 1_000_000}
    periods:
      - inputs: {asset_reviewer_due: 400_000, review_costs_due: 100_000}
        expect: {asset_reviewer.paid: 220_000, review_costs.paid: 55_000}
      - expect: {asset_reviewer.paid: 180_000, review_costs.paid: 45_000}
  - name: After acceleration, junior interest goes to Class A principal until the defaults are cured
    date: 2026-09-15
    opening: *notes
    inputs: {<<: *month, pool_end: 80_000_000, available_interest: 1_000_000}
    periods:
      - inputs: {acceleration_notice: true}
        expect: {a2.principal.paid: 769_000, b.paid: 0, certificates.paid: 0}   # 1,000,000 - 75,000 - 156,000
      - inputs: {defaults_cured: true}
        expect: {b.interest.paid: 105_800}
  - name: After acceleration, Class A shares a shortfall of interest by principal amount
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {available_interest: 153_000, acceleration_notice: true}
        expect: {a2.interest.paid: 26_000, a3.interest.paid: 26_000, a4.interest.paid: 26_000}
  - name: The proceeds of a sale pay the trustees first, and the reviewer without a limit
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: {<<: *month, pool_end: 0, available_interest: 0}
    periods:
      - inputs: {enforcement_proceeds: 40_000_000, acceleration_notice: true, indenture_trustee_due: 100_000,
                 asset_reviewer_due: 400_000}
        expect:
          asset_reviewer.paid: 400_000
          a4.closing: 0
          b.principal.paid: 3_216_100               # 40,000,000 - 500,000 - 75,000 - 156,000 - 36,000,000 - 52,900
          c.paid: 0
  - name: Class A-2 gets nothing more on its final date
    date: 2027-01-15
    opening: *notes
    inputs: {<<: *month, pool_end: 80_000_000}
    periods:
      - inputs: {available_interest: 20_000_000}
        expect: {a2.closing: 12_000_000, certificates.paid: 19_657_800}
  - name: On Class D's final date the notes are repaid, and the certificates get the reserve
    date: 2032-02-17
    opening: {a1: 0, a2: 0, a3: 0, a4: 0, b: 0, c: 0, d: 2_000_000}
    inputs: {<<: *month, face_begin: 24_000_000, pool_end: 20_000_000}
    periods:
      - inputs: {available_interest: 3_000_000}
        expect: {d.closing: 0, reserve.closing: 0, certificates.paid: 3_774_799.84}   # 5,804,999.84 - 20,000 - 2,010,200
