format: 1
name: Honda Auto Receivables 2025-1 Owner Trust
description: >
  US auto loans, paid monthly. The notes receive the pool's fall in principal, and any part that is not paid is carried
  over. A yield supplement account adds to the interest on low-rate loans. The certificates have a balance, and the
  depositor takes what is left.
credit: >
  Written from the trust's preliminary prospectus of 29 January 2025 (Form 424H), for the first of its three deal sizes.
  The prospectus summarises the indenture and the servicing agreement, which were not read.
agreement:
  documents:
    prospectus:
      label: Preliminary Prospectus
      file: ../documents/honda-2025-1/prospectus-424H.htm
      sha256: cf9b2fb228ef1110d4b1daa5b027cfa6b37cdb7ff7a67d6aab1d1247be8d4146
      source: SEC EDGAR, Form 424H of 29 January 2025, accession 0001104659-25-007138
  priorities: [Payment of Distributable Amounts]
  not_modelled:
    Net Deposits, paragraph 1: The servicer may remit one net sum. The amounts are worked out as if it did not.
    Reserve Fund, paragraph 3: The servicer may amend the reserve's formula. That would need a new spec.
    DESCRIPTION OF THE SECURITIES: &summary >
      The summary restates terms that the spec takes from the body of the prospectus. It differs on the reviewer's limit:
      see the interpretation of the fourth clause.
    PAYMENTS ON THE NOTES, paragraph 2: &restated >
      This describes payments that the spec makes under the clauses that it cites. It adds no term.
    Payment of Distributable Amounts, paragraph 2: *restated
    Subordination: *restated
    Excess Interest: This restates the twelfth clause. Like the summary, it differs on the reviewer's limit.
    Fixed Rate Securities: *restated
    Servicing Compensation: *restated
    THE ISSUING ENTITY: &closing >
      The trust's property and the sale of the notes at closing. The spec starts from the balances that result.
    Yield Supplement Account, paragraph 1: *closing
    THE RECEIVABLES: &loans >
      How each loan or lease is serviced and valued. The spec is given the resulting collections and balances.
    Sale and Assignment of Receivables; Representations and Warranties: *loans
    Collections: *loans
    Advances: *loans
    THE ASSET REPRESENTATIONS REVIEWER: &costs >
      How fees, expenses and indemnities arise, and who pays them first. What the trust owes is an input.
    Asset Review Voting: *costs
    Fees and Expenses for Asset Review: *costs
    Fees and Expenses: *costs
    Accounts: &custody >
      How cash is remitted, held and invested between dates. The spec is given what is there on the date.
    Rights Upon Servicer Default; Removal of Servicer: &remedies >
      Defaults, votes and remedies. The spec is told their outcome.
    Waiver of Past Defaults: *remedies
    Delinquency Trigger: &no_cash >
      This moves none of the trust's cash.
    Duties of the Owner Trustee, the Delaware Trustee and the Indenture Trustee: *no_cash
    definition of Collection Period: &period >
      The period for which the servicer reports. Each row of inputs covers one such period.
    Eligibility for Purchase by Money Market Funds, paragraph 6: *closing
    definition of Initial Certificate Balance: *closing
    definition of Cutoff Date: *period
    definition of Deposit Date: *custody
    THE NOTES > Payments of Interest, paragraph 1: *restated
    THE NOTES > Payments of Principal, paragraph 4: *restated
    THE NOTES > Payments of Principal, paragraph 6: *restated
    THE NOTES > Payments of Principal, paragraph 8: *restated
    THE CERTIFICATES > Payments of Interest, paragraph 1: *restated
    THE CERTIFICATES > Payments of Interest, paragraph 4: *restated
    THE CERTIFICATES > Payments of Principal, paragraph 1: *restated
    Rights Upon Event of Default, paragraph 1: *remedies
    Rights Upon Event of Default, paragraph 3: *remedies
    Rights Upon Event of Default, paragraph 7: *remedies
    Rights Upon Event of Default, paragraph 8: *remedies
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2025-02-11
  first: 2025-03-21
  every: month
  shift: following
  centres: US
  inferred: The prospectus leaves the day of the February closing blank. The 11th is a placeholder.
  cites:
    start: definition of Closing Date
    first: RELEVANT DATES, paragraph 3
    shift: definition of Payment Date
    centres: definition of Business Day
    every: definition of Interest Period

parameters:
  initial_pool: {value: 1_727_396_411.74, label: Initial Pool Balance, clause: definition of Initial Pool Balance}
  reserve_required:
    value: 4_318_491.03
    label: Specified Reserve Fund Balance
    clause: definition of Specified Reserve Fund Balance
    interpretation: Later balances are given only as about 0.25% of the initial pool. This keeps the closing date's amount.
  yield_supplement_deposit:
    value: 100_611_329.79
    label: Initial Yield Supplement Deposit
    inferred: The deposit is left blank until pricing. This is the estimate in the trust's table of capitalization.
  a1_rate:
    value: 4.5%
    label: Class A-1 Interest Rate
    inferred: &unpriced >
      The prospectus leaves the rate blank, and does not print the rate behind its prepayment tables. This is a
      placeholder. Set the real rate before you run the deal.
  a2_rate: {value: 4.5%, label: Class A-2 Interest Rate, inferred: *unpriced}
  a3_rate: {value: 4.5%, label: Class A-3 Interest Rate, inferred: *unpriced}
  a4_rate: {value: 4.5%, label: Class A-4 Interest Rate, inferred: *unpriced}
  pass_through_rate: {value: 0%, label: Pass Through Rate, clause: definition of Pass Through Rate}

inputs:
  collections:
    into: available
    label: Collections
    clause: definition of Available Amounts
    interpretation: >
      Enter collections after the servicer has recovered its advances on the same loans. Include the price of a clean-up
      call or of a sale of the pool.
  liquidation_proceeds:
    {into: available, default: 0, label: Net Liquidation Proceeds, clause: definition of Net Liquidation Proceeds}
  advances_made: {into: available, default: 0, label: Advances, clause: definition of Advances}
  warranty_payments:
    {into: available, default: 0, label: Warranty Purchase Payments, clause: definition of Warranty Purchase Payment}
  administrative_payments:
    into: available
    default: 0
    label: Administrative Purchase Payments
    clause: definition of Administrative Purchase Payment
  reserve_earnings: {into: reserve, default: 0, label: Reserve Fund Investment Income, clause: "Reserve Fund, paragraph 2"}
  pool_begin: {min: 0, label: Opening Pool Balance, clause: definition of Pool Balance}
  scheduled_principal: {min: 0, label: Principal Portion of Scheduled Payments, clause: definition of Scheduled Payment}
  prepaid_principal: {min: 0, default: 0, label: Principal Portion of Prepayments}
  repurchased_balance: {min: 0, default: 0, label: Principal Balance of Purchased Receivables}
  defaulted_balance: {min: 0, default: 0, label: Principal Balance of Defaulted Receivables, clause: definition of Principal Balance}
  yield_supplement_amount: {min: 0, label: Yield Supplement Amount, clause: definition of Yield Supplement Amount}
  yield_supplement_required:
    min: 0
    label: Amount Required in the Yield Supplement Account
    clause: Yield Supplement Account, paragraph 3
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  advances_due: {min: 0, default: 0, label: New Outstanding Advances}
  indenture_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Indenture Trustee,
                          clause: definition of Trust Fees and Expenses}
  owner_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Owner Trustee and the Delaware Trustee}
  asset_reviewer_due: {min: 0, default: 0, label: New Amounts Due to the Asset Representations Reviewer,
                       clause: definition of Asset Representations Reviewer Fees and Expenses}
  # Events are reported to the spec. It does not work them out from missed payments.
  event_of_default: {type: flag, default: false, label: An Event of Default has occurred}
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}
  acceleration_rescinded: {type: flag, default: false, label: The noteholders have rescinded the acceleration}
  call_exercised: {type: flag, default: false, label: The servicer buys the remaining pool}
  trust_liquidated: {type: flag, default: false, label: The trust's assets have been liquidated}

accounts:
  available: {label: Available Amounts, clause: definition of Available Amounts}
  principal: {label: Note Distribution Account (principal)}
  reserve: {opening: reserve_required, carries: true, label: Reserve Fund, clause: "Reserve Fund, paragraph 1"}
  yield_supplement:
    opening: yield_supplement_deposit
    carries: true
    label: Yield Supplement Account
    clause: Yield Supplement Account, paragraph 2

positions:
  advances: {fee: advances_due, label: Outstanding Advances}
  servicer: {fee: pool_begin * servicing_rate, label: Servicing Fee, clause: definition of Servicing Fee}
  indenture_trustee: {fee: indenture_trustee_due, label: Indenture Trustee}
  owner_trustee: {fee: owner_trustee_due, label: Owner Trustee and Delaware Trustee}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Representations Reviewer}
  a1:
    label: Class A-1 Notes
    balance: 426_500_000
    rate: a1_rate
    day_count: act/360
    maturity: 2026-02-23
    <<: &note
      unpaid: compounds
      clause: definition of Noteholders’ Monthly Interest Distributable Amount
      cites:
        balance: Capitalization of the Issuing Entity, paragraph 1
        maturity: cover
        day_count: Fixed Rate Securities, paragraph 2
        unpaid: definition of Noteholders’ Interest Carryover Shortfall
        rate: definition of Interest Rate
  a2: {<<: *note, label: Class A-2 Notes, balance: 530_000_000, rate: a2_rate, day_count: 30/360, maturity: 2027-08-23}
  a3: {<<: *note, label: Class A-3 Notes, balance: 634_000_000, rate: a3_rate, day_count: 30/360, maturity: 2029-09-21}
  a4: {<<: *note, label: Class A-4 Notes, balance: 93_711_000, rate: a4_rate, day_count: 30/360, maturity: 2031-05-21}
  certificates:
    label: Certificates
    clause: definition of Certificateholders’ Monthly Interest Distributable Amount
    balance: 43_185_411.74
    rate: pass_through_rate
    day_count: 30/360
    unpaid: compounds
    cites:
      balance: Capitalization of the Issuing Entity, paragraph 1
      day_count: THE CERTIFICATES > Payments of Interest, paragraph 2
      unpaid: definition of Certificateholders’ Interest Carryover Shortfall
  depositor: {residual: true, label: Depositor}

groups:
  trustees: {pro_rata: [indenture_trustee, owner_trustee]}
  note_interest: {pro_rata: [a1.interest, a2.interest, a3.interest, a4.interest]}

caps:
  trustee_cap:
    limit: 100_000
    per: year
    label: Annual Limit on Trust Fees and Expenses
    clause: Payment of Distributable Amounts (third), proviso
    interpretation: &year The prospectus does not say when a year starts. This takes the calendar year.
  review_cap:
    limit: 150_000
    per: year
    label: Annual Limit on Asset Representations Reviewer Fees and Expenses
    clause: Payment of Distributable Amounts (fourth), proviso
    interpretation: *year

state:
  note_carryover:
    opening: 0
    next: max(note_monthly_principal + note_carryover - note_principal.paid, 0)
    label: Noteholders’ Principal Carryover Shortfall
    clause: definition of Noteholders’ Principal Carryover Shortfall
  certificate_carryover:
    opening: 0
    next: max(certificate_monthly_principal + certificate_carryover - certificates.principal.paid, 0)
    label: Certificateholders’ Principal Carryover Shortfall
    clause: definition of Certificateholders’ Principal Carryover Shortfall

define:
  servicing_rate:
    value: if(period == 1, 1% / 6, 1% / 12)
    label: Servicing Fee Rate
    clause: definition of Servicing Fee Rate
  notes: {value: a1.opening + a2.opening + a3.opening + a4.opening, label: Outstanding Principal Amount of the Notes}
  notes_left: {value: a1.balance + a2.balance + a3.balance + a4.balance, label: Notes Left after the Payments So Far}
  notes_matured:
    value: >
      if(a1.matured, a1.opening, 0) + if(a2.matured, a2.opening, 0) + if(a3.matured, a3.opening, 0)
      + if(a4.matured, a4.opening, 0)
    label: Notes Past Their Final Scheduled Payment Date
    clause: THE NOTES > Payments of Principal, paragraph 5
  yield_supplement_withdrawal:
    value: >
      min(yield_supplement.opening,
          yield_supplement_amount + max(yield_supplement.opening - yield_supplement_amount - yield_supplement_required, 0))
    label: Yield Supplement Withdrawal Amount
    clause: definition of Yield Supplement Withdrawal Amount
    interpretation: >
      The definition puts the account's excess into Available Amounts. The section on the account releases it to the
      depositor. This follows the definition, so the depositor gets the excess only at the twelfth clause.
  principal_amount:
    value: round(scheduled_principal + prepaid_principal + repurchased_balance + defaulted_balance)
    label: Principal Distributable Amount
    clause: definition of Principal Distributable Amount
  note_monthly_principal:
    value: min(principal_amount, max(notes - note_carryover, 0))
    label: Noteholders’ Monthly Principal Distributable Amount
    clause: definition of Noteholders’ Monthly Principal Distributable Amount
    cites: [definition of Noteholders’ Percentage]
    interpretation: &split >
      The notes' percentage is 100% until they are repaid, and then the certificates' is. On the date of the change, the
      notes take what they need and the certificates take the rest.
  certificate_monthly_principal:
    value: principal_amount - note_monthly_principal
    label: Certificateholders’ Monthly Principal Distributable Amount
    clause: definition of Certificateholders’ Monthly Principal Distributable Amount
    cites: [definition of Certificateholders’ Percentage]
    interpretation: *split
  note_principal_amount:
    value: if(winding_up, notes, min(max(note_monthly_principal + note_carryover, notes_matured), notes))
    label: Noteholders’ Principal Distributable Amount
    clause: definition of Noteholders’ Principal Distributable Amount
    interpretation: >
      On a class's final date, the amount to add is what the other two amounts leave unpaid of that class. The definition
      does not grow on acceleration, so the notes are due in full only on a call or a liquidation.
  certificate_principal_amount:
    value: >
      if(winding_up, certificates.opening, min(certificate_monthly_principal + certificate_carryover, certificates.opening))
    label: Certificateholders’ Principal Distributable Amount
    clause: definition of Certificateholders’ Principal Distributable Amount
    cites: [definition of Certificate Balance]
  winding_up:
    value: clean_up_call or trust_liquidated
    label: The Trust Is Wound Up
    clause: Termination; Optional Redemption, paragraph 4
    cites: [definition of Redemption Price]

triggers:
  defaulted:
    label: Event of Default
    clause: definition of Event of Default
    when: event_of_default or acceleration_notice
    cures: false
    interpretation: The third clause asks whether a default has occurred, and not whether it continues.
  accelerated:
    label: Acceleration
    clause: Events of Default; Rights Upon Event of Default, paragraph 5
    when: acceleration_notice and not acceleration_rescinded
    until: acceleration_rescinded
  clean_up_call:
    label: Clean-up Call Option
    clause: Termination; Optional Redemption, paragraph 3
    when: call_exercised and pool_begin - principal_amount <= 10% * initial_pool

waterfall:
  - clause: Yield Supplement Account, paragraph 2
    name: yield_supplement_draw
    move: yield_supplement_withdrawal
    from: yield_supplement
    into: available
  - clause: Termination; Optional Redemption, paragraph 4
    label: On winding up, the rest of the yield supplement account
    name: yield_supplement_closed
    move: all
    from: yield_supplement
    into: available
    when: winding_up
  - clause: Payment of Distributable Amounts
    steps:
      - {clause: first, pay: advances, from: available}
      - {clause: second, pay: servicer, from: available}
      - clause: third
        name: senior_trust_fees
        pay:
          in_order:
            - {pay: trustees, within: trustee_cap, when: notes > 0 and not defaulted}
            - {pay: trustees, when: notes == 0 or defaulted}
        from: available
      - clause: fourth
        name: senior_review_fees
        interpretation: The summary lifts this limit after an Event of Default. The clause does not, and this follows the clause.
        pay:
          in_order:
            - {pay: asset_reviewer, within: review_cap, when: notes > 0}
            - {pay: asset_reviewer, when: notes == 0}
        from: available
      - clause: fifth
        cites:
          - Reserve Fund, paragraph 4
          - definition of Noteholders’ Interest Distributable Amount
          - THE NOTES > Payments of Interest, paragraph 2
        pay: note_interest
        from: [available, reserve]
      - clause: sixth
        cites:
          - Reserve Fund, paragraph 4
          - definition of Noteholders’ Distributable Amount
          - THE NOTES > Payments of Principal, paragraph 1
        name: note_principal
        move: note_principal_amount
        from: [available, reserve]
        into: principal
      - clause: THE NOTES > Payments of Principal, paragraph 2
        label: Principal before acceleration
        pay: {in_order: [a1.principal, a2.principal, a3.principal, a4.principal]}
        from: principal
        unless: accelerated
      - clause: THE NOTES > Payments of Principal, paragraph 3
        label: Principal after acceleration
        interpretation: Another section changes the order on any Event of Default. This waits for acceleration.
        pay: {in_order: [a1.principal, {pro_rata: [a2.principal, a3.principal, a4.principal]}]}
        from: principal
        when: accelerated
      - clause: seventh
        cites: ["Reserve Fund, paragraph 4", definition of Certificateholders’ Interest Distributable Amount]
        pay: certificates.interest
        from: [available, reserve]
      - clause: eighth
        cites:
          - Reserve Fund, paragraph 4
          - definition of Certificateholders’ Distributable Amount
          - THE CERTIFICATES > Payments of Principal, paragraph 2
        name: certificate_principal
        pay: certificates.principal
        amount: if(notes_left == 0, certificate_principal_amount, 0)
        from: [available, reserve]
      - {clause: ninth, name: reserve_deposit, top_up: reserve, to: reserve_required, from: available}
      - {clause: tenth, name: junior_trust_fees, pay: trustees, from: available}
      - {clause: eleventh, name: junior_review_fees, pay: asset_reviewer, from: available}
      - {clause: twelfth, name: excess_interest, pay: depositor, from: available}
  - clause: Reserve Fund, paragraph 2
    label: The reserve's surplus
    name: reserve_release
    pay: depositor
    amount: max(reserve.balance - reserve_required, 0)
    from: reserve
  - clause: Termination; Optional Redemption, paragraph 2
    label: What the accounts still hold, once every security is repaid
    name: final_release
    interpretation: The trust ends when its securities are repaid. This gives the depositor both accounts on that date.
    pay: depositor
    from: [reserve, yield_supplement]
    when: notes_left == 0 and certificates.balance == 0

ranking:
  - label: Available Amounts
    clause: Payment of Distributable Amounts
    from: available
    order:
      [advances, servicer, senior_trust_fees, senior_review_fees, note_interest, note_principal, certificates.interest,
       certificate_principal, reserve_deposit, junior_trust_fees, junior_review_fees, excess_interest]
    leaves_out: [senior_trust_fees, senior_review_fees]   # the two halves of each step have opposite conditions
  - label: The securities, from any source
    clause: Reserve Fund, paragraph 4
    order: [[a1.interest, a2.interest, a3.interest, a4.interest], note_principal, certificates.interest,
            certificate_principal, depositor]
  - label: Principal before acceleration
    clause: THE NOTES > Payments of Principal, paragraph 2
    when: not accelerated
    order: [a1.principal, a2.principal, a3.principal, a4.principal, certificates.principal]
  - label: Principal after acceleration
    clause: THE NOTES > Payments of Principal, paragraph 3
    when: accelerated
    order: [a1.principal, [a2.principal, a3.principal, a4.principal], certificates.principal]

properties:
  rankings_complete: {}
  no_cash_left_behind: {pool: pool_begin}
  live_steps: {expect: vacuous, because: "The Pass Through Rate is 0%, so the seventh clause never pays anything."}
  reserve_full_before_excess_interest:
    label: Until the certificates are repaid, the depositor gets excess interest only if the reserve is full
    whenever: excess_interest.paid > 0 and certificates.closing > 0
    always: reserve.closing == reserve_required
  reserve_spent_before_noteholders_go_short:
    label: The noteholders get less than their distributable amount only when the reserve is empty
    clause: THE NOTES > Payments of Principal, paragraph 1, proviso
    whenever: note_interest.owed > 0 or note_principal.shortfall > 0
    always: reserve.closing == 0
  senior_costs_capped:
    label: While notes are outstanding and there is no default, no more than the two limits is paid ahead of them
    whenever: notes > 0 and not defaulted
    always: senior_trust_fees.paid <= 100_000 and senior_review_fees.paid <= 150_000
  notes_repaid_before_depositor_after_acceleration:
    label: After acceleration, the depositor gets excess interest only once the notes are repaid
    clause: THE NOTES > Payments of Principal, paragraph 3
    whenever: accelerated and excess_interest.paid > 0
    always: notes_left == 0
    expect: refuted
    because: >
      Acceleration makes the notes due at once, but the prospectus changes only the order among the classes. It does not
      raise the Noteholders’ Principal Distributable Amount, so the twelfth clause still pays. The indenture may differ.

# Most examples start with 48,000,000 of notes. A month's fee is then 50,000, and its interest is 45,000 (A-2),
# 90,000 (A-3) and 45,000 (A-4): 180,000 in all.
examples:
  - name: The first fee covers two months, and the yield supplement joins the collections
    periods:
      - inputs: {collections: 90_000_000, pool_begin: 1_727_396_411.74, scheduled_principal: 80_000_000,
                 yield_supplement_amount: 7_000_000, yield_supplement_required: 93_000_000}
        expect:
          servicer.paid: 2_878_994.02               # one-sixth of 1%
          a1.interest.paid: 2_025_875               # 38 actual days
          a2.interest.paid: 2_650_000               # 40 days of 30/360
          yield_supplement_draw.paid: 7_611_329.79  # 7,000,000, and the 611,329.79 above what is required
          a1.closing: 346_500_000
  - name: The reserve pays the notes but not the servicer, and is refilled ahead of the depositor
    date: 2026-08-21
    opening: &notes {a1: 0, a2: 12_000_000, a3: 24_000_000, a4: 12_000_000, yield_supplement: 0}
    inputs: &month
      {pool_begin: 60_000_000, scheduled_principal: 1_000_000, yield_supplement_amount: 0, yield_supplement_required: 0}
    periods:
      - inputs: {collections: 20_000}
        expect: {servicer.paid: 20_000, note_interest.paid: 180_000, a2.closing: 11_000_000, reserve.closing: 3_138_491.03}
      - inputs: {collections: 2_500_000}
        expect:
          servicer.paid: 80_000
          reserve_deposit.paid: 1_180_000
          depositor.paid: 63_750                    # 2,500,000 - 80,000 - 176,250 - 1,000,000 - 1,180,000
  - name: With the reserve empty, the classes share a shortfall, and interest and principal are carried over
    date: 2026-08-21
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {collections: 140_000}
        expect: {a2.interest.paid: 22_500, a3.interest.paid: 45_000, a4.interest.paid: 22_500}
      - inputs: {collections: 5_000_000, defaulted_balance: 300_000}
        expect: {a3.interest.paid: 135_168.75, a2.principal.paid: 2_300_000}   # a month of 4.5% on 45,000 is 168.75
  - name: Costs above their limits wait for the tenth and eleventh clauses
    date: 2026-08-21
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 1_500_000, indenture_trustee_due: 90_000, owner_trustee_due: 60_000, asset_reviewer_due: 200_000}
        expect: {indenture_trustee.paid: 72_000, owner_trustee.paid: 48_000, asset_reviewer.paid: 150_000}
  - name: A default lifts the trustees' limit, but not the reviewer's
    date: 2026-08-21
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 500_000, indenture_trustee_due: 150_000, asset_reviewer_due: 200_000, event_of_default: true}
        expect: {indenture_trustee.paid: 150_000, asset_reviewer.paid: 150_000}
  - name: Class A-2 falls due on its final date, and the reserve helps to pay it
    date: 2027-08-23
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 10_230_000}
        expect: {a2.closing: 0, a3.closing: 24_000_000, reserve.closing: 2_318_491.03}
  - name: After acceleration the classes share principal, and the depositor is still paid
    date: 2026-08-21
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 1_300_000, acceleration_notice: true}
        expect: {a2.principal.paid: 250_000, a3.principal.paid: 500_000, a4.principal.paid: 250_000, depositor.paid: 70_000}
      - inputs: {collections: 1_300_000, acceleration_rescinded: true}
        expect: {a2.principal.paid: 1_000_000, a3.principal.paid: 0}
  - name: The certificates get the rest of the principal on the date that the notes are repaid
    date: 2029-01-22
    opening: {<<: *notes, a2: 0, a3: 0, a4: 400_000}
    inputs: *month
    periods:
      - inputs: {collections: 951_500}              # 100,000 short
        expect: {a4.closing: 0, certificates.principal.paid: 600_000, reserve.closing: 4_218_491.03}
  - name: A clean-up call repays every security and empties the accounts
    date: 2026-08-21
    opening: {<<: *notes, yield_supplement: 1_000_000}
    inputs: {<<: *month, pool_begin: 96_000_000, yield_supplement_required: 1_000_000}
    periods:
      - inputs: {collections: 96_000_000, call_exercised: true}
        expect:
          a4.closing: 0
          certificates.closing: 0
          depositor.paid: 9_873_079.29              # 97,000,000 + 4,318,491.03 - 260,000 - 48,000,000 - 43,185,411.74
