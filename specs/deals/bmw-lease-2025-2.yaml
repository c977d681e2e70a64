format: 1
name: BMW Vehicle Lease Trust 2025-2
description: >
  US auto leases, paid monthly. Principal is measured against the leases' securitization value. The reserve stands behind
  the first five clauses, and is refilled ahead of regular principal. After acceleration, the trustees move ahead of the
  servicer.
credit: >
  Written from the trust's preliminary prospectus of 2 October 2025 (Form 424H), for the first of its two deal sizes. The
  prospectus summarises the indenture and the servicing agreement, which were not read.
agreement:
  documents:
    prospectus:
      label: Preliminary Prospectus
      file: ../documents/bmw-lease-2025-2/prospectus-424H.htm
      sha256: 31cf307a587c1aae6c78e61efa26929a9a43f1fb5720ea2b19869752334a5f5f
      source: SEC EDGAR, Form 424H of 2 October 2025, accession 0000929638-25-003725
  priorities:
    - Priority of Payments > SUBI Collection Account
    - Principal
    - Events of Default
  not_modelled:
    Effect of Benchmark Transition Event, paragraph 1: &benchmark The replacement of SOFR. The rate in force is an input.
    Effect of Benchmark Transition Event: *benchmark
    Summary of Terms: &summary >
      The summary restates terms that the spec takes from the body of the prospectus.
    Principal, paragraph 1: &restated >
      This describes payments that the spec makes under the clauses that it cites. It adds no term.
    Principal, paragraph 7: *restated
    Events of Default, paragraph 1: *restated
    Payments on the Notes, paragraph 1: *restated
    Payments on the Notes, paragraph 2: *restated
    Determination of Available Funds, paragraph 1: *restated
    Credit Enhancement, paragraph 1: *restated
    Overcollateralization, paragraph 1: *restated
    Credit Enhancement > Reserve Fund, paragraph 1: *restated
    Credit Enhancement > Reserve Fund, paragraph 4: *restated
    Overview of the Transaction: &closing >
      The trust's property and the sale of the notes at closing. The spec starts from the balances that result.
    The Issuing Entity: *closing
    The 2025-2 SUBI: *closing
    Transfer, Assignment and Pledge of the SUBI Certificate: *closing
    BMW FS’ Lease Financing Program: &loans >
      How each loan or lease is serviced and valued. The spec is given the resulting collections and balances.
    The Specified Leases: *loans
    Advances: *loans
    Sales Proceeds and Termination Proceeds: *loans
    Realization Upon Charged-off Leases: *loans
    Asset Representations Reviewer > Fees and Expenses: &costs >
      How fees, expenses and indemnities arise, and who pays them first. What the trust owes is an input.
    Indenture Trustee Fee (2): *costs
    ARR Service Fee (2): *costs
    Administration Agreement, paragraph 5: *costs
    Collections: &custody >
      How cash is remitted, held and invested between dates. The spec is given what is there on the date.
    Net Deposits: *custody
    Events of Default; Rights Upon an Event of Default: &remedies >
      Defaults, votes and remedies. The spec is told their outcome.
    Duties of the Owner Trustee and the Indenture Trustee: &no_cash >
      This moves none of the trust's cash.
    Neither the Securities and Exchange Commission, paragraph 1: *summary
    Fair Value [4]: *no_cash
    Description of the Transaction Documents > The Owner Trustee and the Indenture Trustee: *costs
    Owner Trustee Fee (2): *costs
    Interest, paragraph 2: *restated
    Interest, paragraph 4: *restated
    Interest, paragraph 5: *restated
    Interest, paragraph 10: *restated
    Servicing Compensation, paragraph 3: *restated
    Servicing Compensation, paragraph 4: *restated
    Accounts, paragraph 1: *custody
    Accounts, paragraph 2: *custody
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2025-10-15
  first: 2025-11-25
  every: month
  shift: following
  centres: US
  inferred: The closing date is the one that the prospectus expects, and that its prepayment tables assume.
  cites: {first: "Interest, paragraph 1", shift: "Interest, paragraph 1"}

parameters:
  initial_value: {value: 1_151_410_485.95, label: Aggregate Securitization Value as of the Cutoff Date}
  reserve_percentage:
    value: 0.25%
    label: Reserve Percentage
    clause: definition of Initial Deposit
    interpretation: The prospectus gives 0.25% as a minimum. This takes exactly 0.25%.
  a2a_issued:
    value: 191_500_000
    label: Class A-2a Notes Issued
    inferred: &assumed The prospectus leaves this blank. This is the figure behind its prepayment tables.
  a2b_issued: {value: 191_500_000, label: Class A-2b Notes Issued, inferred: *assumed}
  a1_rate: {value: 4.311%, label: Class A-1 Interest Rate, inferred: *assumed}
  a2a_rate: {value: 4.16%, label: Class A-2a Interest Rate, inferred: *assumed}
  a2b_spread:
    value: 0%
    label: Class A-2b Spread
    inferred: >
      The prospectus leaves the spread blank. Its prepayment tables assume a whole rate of 4.89603%. Set the real spread, or
      enter the whole rate as the benchmark.
  a3_rate: {value: 4.28%, label: Class A-3 Interest Rate, inferred: *assumed}
  a4_rate: {value: 4.3%, label: Class A-4 Interest Rate, inferred: *assumed}

inputs:
  collections: {into: available, label: Collections, clause: definition of Collections}
  advances_made: {into: available, default: 0, label: Advances, clause: "Advances, paragraph 1"}
  purchase_price: {into: available, default: 0, label: Optional Purchase Price, clause: definition of Optional Purchase Price}
  account_earnings: {into: available, default: 0, label: Net Investment Earnings, clause: definition of Available Funds}
  reserve_earnings:
    {into: reserve, default: 0, label: Reserve Fund Income, clause: "Credit Enhancement > Reserve Fund, paragraph 2"}
  value_begin:
    min: 0
    label: Opening Aggregate Securitization Value
    interpretation: The first collection period has two months. For it, enter the value at the start of the second.
  value_end: {min: 0, label: Closing Aggregate Securitization Value, clause: definition of Securitization Value}
  benchmark: {min: -5%, max: 25%, label: Benchmark, clause: definition of SOFR Rate}
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  advances_due:
    {min: 0, default: 0, label: New Advances to Reimburse, clause: definition of Payment Date Advance Reimbursement}
  indenture_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Indenture Trustee}
  owner_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Owner Trustee}
  asset_reviewer_due: {min: 0, default: 0, label: New Amounts Due to the Asset Representations Reviewer}
  # Events are reported to the spec. It does not work them out from missed payments.
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}
  acceleration_rescinded: {type: flag, default: false, label: The noteholders have rescinded the acceleration}
  purchase_exercised: {type: flag, default: false, label: The servicer buys the SUBI Certificate}

accounts:
  available: {label: SUBI Collection Account, clause: definition of Available Funds}
  principal: {label: Note Distribution Account (principal), clause: definition of Note Distribution Account}
  reserve: {opening: round(reserve_percentage * initial_value), carries: true, label: Reserve Fund}

positions:
  advances: {fee: advances_due, label: Payment Date Advance Reimbursement}
  servicer:
    fee: 1% / 12 * (value_begin + if(period == 1, initial_value, 0))
    label: Servicing Fee
    clause: Servicing Compensation, paragraph 1
  indenture_trustee: {fee: indenture_trustee_due, label: Indenture Trustee}
  owner_trustee: {fee: owner_trustee_due, label: Owner Trustee}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Representations Reviewer}
  a1:
    label: Class A-1 Notes
    balance: 144_000_000
    rate: a1_rate
    maturity: 2026-10-26
    <<: &actual
      day_count: act/360
      unpaid: compounds
      cites: {maturity: cover, day_count: "Interest, paragraph 7", unpaid: "Interest, paragraph 3"}
  a2a:
    label: Class A-2a Notes
    balance: a2a_issued
    rate: a2a_rate
    maturity: 2027-11-26
    <<: &fixed
      day_count: 30/360
      unpaid: compounds
      cites: {maturity: cover, day_count: "Interest, paragraph 8", unpaid: "Interest, paragraph 3"}
  a2b: {<<: *actual, label: Class A-2b Notes, balance: a2b_issued, rate: a2b_rate, maturity: 2027-11-26}
  a3: {<<: *fixed, label: Class A-3 Notes, balance: 383_000_000, rate: a3_rate, maturity: 2028-09-25}
  a4: {<<: *fixed, label: Class A-4 Notes, balance: 90_000_000, rate: a4_rate, maturity: 2029-05-25}
  certificates: {residual: true, label: Certificateholder}

groups:
  trust_costs: {pro_rata: [indenture_trustee, owner_trustee, asset_reviewer]}
  note_interest: {pro_rata: [a1.interest, a2a.interest, a2b.interest, a3.interest, a4.interest]}

caps:
  cost_cap:
    limit: 250_000
    per: year
    label: Limit for the Trustees and the Reviewer
    clause: Priority of Payments > SUBI Collection Account (c)

define:
  securitization_value: {value: round(value_end), label: Aggregate Securitization Value}
  a2b_rate:
    value: max(round(benchmark + a2b_spread, 0.00001%), 0)
    label: Class A-2b Interest Rate
    clause: Interest, paragraph 6
    cites: ["Interest, paragraph 18"]
  notes:
    value: a1.opening + a2a.opening + a2b.opening + a3.opening + a4.opening
    label: Note Balance
    clause: definition of Note Balance
  notes_left:
    {value: a1.balance + a2a.balance + a2b.balance + a3.balance + a4.balance, label: Notes Left after the Payments So Far}
  initial_notes:
    {value: a1.original + a2a.original + a2b.original + a3.original + a4.original, label: Initial Note Balance}
  notes_matured:
    value: >
      if(a1.matured, a1.opening, 0) + if(a2a.matured, a2a.opening, 0) + if(a2b.matured, a2b.opening, 0)
      + if(a3.matured, a3.opening, 0) + if(a4.matured, a4.opening, 0)
    label: Notes Past Their Final Scheduled Payment Date
    clause: Principal, paragraph 8
  first_amount:
    value: max(max(notes - securitization_value, 0), notes_matured)
    label: First Priority Principal Distribution Amount
    clause: definition of First Priority Principal Distribution Amount
  oc_target:
    value: round(15.65% * initial_value)
    label: Overcollateralization Target Amount
    clause: definition of Overcollateralization Target Amount
  targeted_balance:
    value: max(securitization_value - oc_target, 0)
    label: Targeted Note Balance
    clause: definition of Targeted Note Balance
  regular_amount:
    value: max(max(notes - targeted_balance, 0) - first_amount, 0)
    label: Regular Principal Distribution Amount
    clause: definition of Regular Principal Distribution Amount
  reserve_target:
    value: if(notes_left == 0, 0, round(reserve_percentage * initial_value))
    label: Reserve Fund Requirement
    clause: Credit Enhancement > Reserve Fund, paragraph 5
    interpretation: On the date that the notes are repaid, the requirement falls to zero only once they have been paid.

triggers:
  accelerated:
    label: Acceleration
    clause: Events of Default, paragraph 3
    cites: {until: "Rights Upon an Event of Default, paragraph 4"}
    when: acceleration_notice and not acceleration_rescinded
    until: acceleration_rescinded
  optional_purchase:
    label: Optional Purchase
    clause: Optional Purchase, paragraph 1
    when: purchase_exercised and notes - first_amount - regular_amount <= 5% * initial_notes

waterfall:
  - label: Before acceleration
    clause: Priority of Payments > SUBI Collection Account
    cites:
      - Priority of Payments > Reserve Fund, paragraph 1
      - Credit Enhancement > Reserve Fund, paragraph 3
      - definition of Available Funds Shortfall Amount
    unless: accelerated
    steps:
      - {clause: (a), pay: advances, from: [available, reserve]}
      - {clause: (b), pay: servicer, from: [available, reserve]}
      - {clause: (c), name: capped_costs, pay: trust_costs, within: cost_cap, from: [available, reserve]}
      - {clause: (d), pay: note_interest, from: [available, reserve]}
      - {clause: (e), name: first_principal, move: first_amount, from: [available, reserve], into: principal}
      - {clause: (f), name: reserve_deposit, top_up: reserve, to: reserve_target, from: available}
      - {clause: (g), name: regular_principal, move: regular_amount, from: available, into: principal}
      - clause: Optional Purchase, paragraph 1
        label: On an Optional Purchase, the rest of the notes
        name: redemption_principal
        move: notes - principal.balance
        from: available
        into: principal
        when: optional_purchase
      - {clause: (h), name: uncapped_costs, pay: trust_costs, from: available}
      - {clause: (i), name: residual, pay: certificates, from: available}
      - {clause: Principal (1), pay: a1.principal, from: principal}
      - {clause: Principal (2), pay: {pro_rata: [a2a.principal, a2b.principal]}, from: principal}
      - {clause: Principal (3), pay: a3.principal, from: principal}
      - {clause: Principal (4), pay: a4.principal, from: principal}
      - clause: Accounts, paragraph 8
        label: Once the notes are repaid, the reserve pays the trust's remaining costs
        name: final_costs
        pay: trust_costs
        from: reserve
        when: notes_left == 0
      - clause: Priority of Payments > Reserve Fund, paragraph 2
        label: The reserve's excess
        name: reserve_release
        pay: certificates
        amount: max(reserve.balance - reserve_target, 0)
        from: reserve

  - label: After acceleration
    clause: Events of Default
    cites: ["Priority of Payments > Reserve Fund, paragraph 3", "Priority of Payments > Reserve Fund, paragraph 8"]
    when: accelerated
    steps:
      - {clause: first, pay: trust_costs, from: [available, reserve]}
      - {clause: second, pay: advances, from: [available, reserve]}
      - {clause: third, pay: servicer, from: [available, reserve]}
      - {clause: fourth, pay: note_interest, from: [available, reserve]}
      - {clause: fifth, pay: a1.principal, from: [available, reserve]}
      - clause: sixth
        pay: {pro_rata: [a2a.principal, a2b.principal, a3.principal, a4.principal]}
        from: [available, reserve]
      - {clause: seventh, pay: certificates, from: [available, reserve]}

ranking:
  - label: Available Funds before acceleration
    clause: Priority of Payments > SUBI Collection Account
    when: not accelerated
    from: available
    order: [advances, servicer, capped_costs, note_interest, first_principal, reserve_deposit, regular_principal,
            redemption_principal, uncapped_costs, residual]
    leaves_out: [redemption_principal]
  - label: Available Funds and the reserve before acceleration
    when: not accelerated
    order: [advances, servicer, capped_costs, [a1.interest, a2a.interest, a2b.interest, a3.interest, a4.interest],
            first_principal, certificates]
    leaves_out: [final_costs]
  - label: Principal before acceleration
    clause: Principal
    when: not accelerated
    order: [a1.principal, [a2a.principal, a2b.principal], a3.principal, a4.principal]
  - label: After acceleration
    clause: Events of Default
    when: accelerated
    order: [trust_costs, advances, servicer, note_interest, a1.principal,
            [a2a.principal, a2b.principal, a3.principal, a4.principal], certificates]

properties:
  rankings_complete: {}
  no_cash_left_behind: {pool: securitization_value}
  monotonicity:
    clause: Accounts, paragraph 8
    expect: refuted
    because: >
      While notes remain, the reserve's excess goes to the certificateholder even if costs above the yearly limit are
      unpaid. Once the notes are repaid, those costs come first. So cash that repays the last note can lower the
      certificateholder's payment.
  target_met_before_residual:
    label: Available Funds reach the certificateholder only if the notes are no more than the Targeted Note Balance
    whenever: residual.paid > 0
    always: notes_left <= targeted_balance
  reserve_full_before_certificates:
    label: The certificateholder is paid only if the reserve is at its requirement
    whenever: certificates.paid > 0
    always: reserve.closing == reserve_target
  final_date_met_before_certificates:
    label: From Class A-1's final date, the certificateholder is paid only if that class is repaid
    whenever: a1.matured and certificates.paid > 0
    always: a1.closing == 0
  costs_capped:
    label: Before acceleration, costs paid ahead of the notes never exceed their yearly limit
    always: cost_cap.used <= 250_000

# Most examples start with 120,000,000 of notes. A month's fee is then 260,000. With a floating rate of zero, its
# interest is 41,600 (A-2a), 214,000 (A-3) and 129,000 (A-4): 384,600 in all. The target for overcollateralization is
# 180,195,741.05, so the usual closing value makes 5,000,000 of regular principal due.
examples:
  - name: The first fee covers two months
    periods:
      - inputs: {collections: 60_000_000, value_begin: 1_130_000_000, value_end: 1_110_000_000, benchmark: 4.89603%}
        expect:
          servicer.paid: 1_901_175.40
          a1.interest.paid: 707_004                 # 41 actual days
          a3.interest.paid: 1_821_377.78            # 40 days of 30/360
          certificates.paid: 0
  - name: The reserve covers the fee and interest, and is refilled ahead of regular principal
    date: 2027-06-25
    opening: &notes {a1: 0, a2a: 12_000_000, a2b: 12_000_000, a3: 60_000_000, a4: 36_000_000}
    inputs: &month {value_begin: 312_000_000, value_end: 295_195_741.05, benchmark: 0%}
    periods:
      - inputs: {collections: 144_600}
        expect: {servicer.paid: 260_000, a4.interest.paid: 129_000, reserve.closing: 2_378_526.21}
      - inputs: {collections: 3_144_600}
        expect: {reserve_deposit.paid: 500_000, a2a.principal.paid: 1_000_000, a2b.principal.paid: 1_000_000}
  - name: With the reserve empty, the classes share a shortfall, and arrears earn interest
    date: 2027-06-25
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {collections: 452_300}
        expect: {a2a.interest.paid: 20_800, a3.interest.paid: 107_000, a4.interest.paid: 64_500}
      - inputs: {collections: 2_000_000}
        expect: {a3.interest.paid: 321_381.63}      # a month of 4.28% on 107,000 is 381.63
  - name: The floating rate is rounded to five decimal places of a percent, and is never below zero
    date: 2027-03-25                                # 28 days after the last date
    opening: *notes
    inputs: {<<: *month, collections: 600_000}
    periods:
      - {inputs: {benchmark: 4.500005%}, expect: {a2b.interest.paid: 42_000.09}}
      - {inputs: {benchmark: -1%}, expect: {a2b.interest.paid: 0}}
  - name: The reserve pays first priority principal when the notes exceed the leases' value
    date: 2027-06-25
    opening: *notes
    inputs: {<<: *month, value_end: 118_000_000}
    periods:
      - inputs: {collections: 644_600}
        expect: {first_principal.paid: 2_000_000, regular_principal.paid: 0, reserve.closing: 878_526.21}
  - name: Costs above the limit wait, and the reserve's income is released even so
    date: 2027-06-25
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 1_000_000, reserve_earnings: 9_000, indenture_trustee_due: 400_000, asset_reviewer_due: 100_000}
        expect:
          {indenture_trustee.paid: 200_000, asset_reviewer.paid: 50_000, regular_principal.paid: 105_400, certificates.paid: 9_000}
  - name: Class A-2 falls due on its final date
    date: 2027-11-26
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 23_644_600}
        expect: {a2a.closing: 0, a2b.closing: 0, a3.closing: 60_000_000, reserve.closing: 1_878_526.21}
  - name: After acceleration the trustees come first, without a limit, and then the classes share principal
    date: 2027-06-25
    opening: {<<: *notes, reserve: 100_000}
    inputs: *month
    periods:
      - inputs: {collections: 400_000, indenture_trustee_due: 400_000, acceleration_notice: true}
        expect: {indenture_trustee.paid: 400_000, servicer.paid: 100_000, note_interest.paid: 0}
      - inputs: {collections: 11_190_569.73}        # 420,000 of fees, 769,200 of interest, 1,369.73 on arrears
        expect: {a2a.principal.paid: 1_000_000, a3.principal.paid: 5_000_000, a4.principal.paid: 3_000_000}
  - name: An Optional Purchase redeems the notes and frees the reserve
    date: 2028-03-27
    opening: {a1: 0, a2a: 0, a2b: 0, a3: 0, a4: 36_000_000}
    inputs: {value_begin: 240_000_000, value_end: 220_000_000, benchmark: 0%}
    periods:
      - inputs: {collections: 1_200_000, purchase_price: 36_129_000, purchase_exercised: true}
        expect: {a4.closing: 0, reserve.closing: 0, certificates.paid: 3_878_526.21}
