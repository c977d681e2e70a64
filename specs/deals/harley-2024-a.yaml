format: 1
name: Harley-Davidson Motorcycle Trust 2024-A
description: >
  US motorcycle loans, paid monthly. There is one rank of notes and one amount of principal, which keeps
  overcollateralization at a fixed target. The reserve stands behind interest and principal, but not behind fees.
credit: >
  Written from the trust's preliminary prospectus of 8 May 2024 (Form 424H). The prospectus summarises the indenture and
  the servicing agreement, which were not read.
agreement:
  documents:
    prospectus:
      label: Preliminary Prospectus
      file: ../documents/harley-2024-a/prospectus-424H.htm
      sha256: 5623a637851ff4667422450bd0056e10d2dfda828f5eedadf4eb8e53b3f358a2
      source: SEC EDGAR, Form 424H of 8 May 2024, accession 0001104659-24-058485
  priorities: [Distributions, "Distributions, paragraph 5"]
  not_modelled:
    Description of the Notes and the Indenture > Optional Redemption: >
      The conditions and the price of the servicer's purchase of the remaining pool. Enter the price, with a closing pool
      balance of zero.
    Summary of Terms: &summary >
      The summary restates terms that the spec takes from the body of the prospectus.
    Interest, paragraph 1: &restated >
      This describes payments that the spec makes under the clauses that it cites. It adds no term.
    Interest, paragraph 3: *restated
    Principal, paragraph 1: *restated
    Principal, paragraph 9: *restated
    The Distribution Account: *restated
    Excess Cash Flow: *restated
    Overcollateralization: *restated
    Description of the Certificate: *restated
    The Issuing Entity > General: &closing >
      The trust's property and the sale of the notes at closing. The spec starts from the balances that result.
    Transfer of Contracts by the Depositor: *closing
    Principal, paragraph 5: &loans >
      How each loan or lease is serviced and valued. The spec is given the resulting collections and balances.
    The Trustees: &costs >
      How fees, expenses and indemnities arise, and who pays them first. What the trust owes is an input.
    Asset Representations Reviewer: *costs
    Review Report: *costs
    Fees and Expenses: *costs
    Description of the Notes and the Indenture > General [2]: &custody >
      How cash is remitted, held and invested between dates. The spec is given what is there on the date.
    Events of Default; Rights Upon Event of Default: &remedies >
      Defaults, votes and remedies. The spec is told their outcome.
    Issuance of Definitive Notes: &holders >
      How a class's payment reaches its holders. The spec pays each class as a whole.
    Events of Default; Rights Upon Event of Default, paragraph 8: *remedies
    Description of the Notes and the Indenture > The Reserve Fund, paragraph 1: *restated
    Description of the Notes and the Indenture > The Reserve Fund, paragraph 3: *restated
    Description of the Notes and the Indenture > The Reserve Fund, paragraph 4: *restated
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2024-05-22
  first: 2024-06-15
  every: month
  shift: following
  centres: US
  cites: {first: "Interest, paragraph 2", shift: "Interest, paragraph 2"}

parameters:
  initial_pool: {value: 607_819_486.44, label: Initial Pool Balance}
  reserve_initial:
    value: 1_519_548.72
    label: Initial Deposit to the Reserve Fund
    interpretation: The deposit is at least 0.25% of the initial pool. This is the amount in the trust's table of capitalization.
  a1_rate:
    value: 5.692%
    label: Class A-1 Interest Rate
    inferred: &assumed The prospectus leaves the rate blank. This is the rate behind its prepayment tables.
  a2_rate: {value: 5.83%, label: Class A-2 Interest Rate, inferred: *assumed}
  a3_rate: {value: 5.54%, label: Class A-3 Interest Rate, inferred: *assumed}
  a4_rate: {value: 5.58%, label: Class A-4 Interest Rate, inferred: *assumed}

inputs:
  collections: {into: available, label: Collections and Investment Earnings, clause: Available Amounts}
  purchase_prices:
    {into: available, default: 0, label: Prices of Purchased Contracts, clause: Available Amounts}
  advances_made: {into: available, default: 0, label: Servicer Advances Made, clause: Available Amounts}
  reserve_earnings:
    into: reserve
    default: 0
    label: Reserve Fund Investment Income
    clause: Description of the Notes and the Indenture > The Reserve Fund, paragraph 2
  pool_begin: {min: 0, label: Opening Pool Balance, clause: definition of Pool balance}
  pool_end: {min: 0, label: Closing Pool Balance, clause: definition of Pool balance}
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  advances_due: {min: 0, default: 0, label: New Servicer Advances to Reimburse}
  trustee_fee_due: {min: 0, default: 0, label: New Indenture Trustee Fee}
  trustee_expenses_due: {min: 0, default: 0, label: New Expenses and Indemnities of the Indenture Trustee}
  asset_reviewer_due: {min: 0, default: 0, label: New Amounts Due to the Asset Representations Reviewer}
  # Events are reported to the spec. It does not work them out from missed payments.
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}
  acceleration_rescinded: {type: flag, default: false, label: The noteholders have rescinded the acceleration}

accounts:
  available: {label: Available Amounts}
  reserve: {opening: reserve_initial, carries: true, label: Reserve Fund}

positions:
  advances: {fee: advances_due, label: Servicer Advances}
  servicer:
    fee: 1% / 12 * pool_begin
    label: Servicing Fee
    clause: Servicing Compensation and Reimbursement of Servicer Advances, paragraph 1
  trustee_fee: {fee: trustee_fee_due, label: Indenture Trustee Fee}
  trustee_expenses: {fee: trustee_expenses_due, label: Indenture Trustee Expenses}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Representations Reviewer}
  a1:
    label: Class A-1 Notes
    balance: 89_000_000
    rate: a1_rate
    day_count: act/360
    maturity: 2025-05-15
    <<: &note
      unpaid: compounds
      cites: {balance: "Capitalization, paragraph 3", day_count: "Interest, paragraph 2", unpaid: "Interest, paragraph 4"}
  a2: {<<: *note, label: Class A-2 Notes, balance: 192_165_000, rate: a2_rate, day_count: 30/360, maturity: 2027-02-16}
  a3: {<<: *note, label: Class A-3 Notes, balance: 242_165_000, rate: a3_rate, day_count: 30/360, maturity: 2029-03-15}
  a4: {<<: *note, label: Class A-4 Notes, balance: 55_619_000, rate: a4_rate, day_count: 30/360, maturity: 2031-12-15}
  certificates: {residual: true, label: Certificateholder}

groups:
  trustee: {in_order: [trustee_fee, trustee_expenses]}
  note_interest: {pro_rata: [a1.interest, a2.interest, a3.interest, a4.interest]}

caps:
  trustee_cap:
    limit: 150_000
    per: year
    label: Limit on the Indenture Trustee's Expenses
    clause: Distributions (3)(ii)
    interpretation: The limit follows the expenses and indemnities. This does not apply it to the fee as well.
  review_cap: {limit: 200_000, per: year, label: Limit for the Asset Representations Reviewer, clause: Distributions (4)}

define:
  pool: {value: round(pool_end), label: Pool Balance, clause: definition of Pool balance}
  notes: {value: a1.opening + a2.opening + a3.opening + a4.opening, label: Outstanding Principal Amount of the Notes}
  notes_left: {value: a1.balance + a2.balance + a3.balance + a4.balance, label: Notes Left after the Payments So Far}
  notes_matured:
    value: >
      if(a1.matured, a1.opening, 0) + if(a2.matured, a2.opening, 0) + if(a3.matured, a3.opening, 0)
      + if(a4.matured, a4.opening, 0)
    label: Notes Past Their Final Scheduled Payment Date
  oc_target:
    value: round(4.75% * initial_pool)
    label: Overcollateralization Target Amount
    clause: definition of Overcollateralization target amount
  principal_amount:
    value: max(max(notes - (pool - oc_target), 0), notes_matured)
    label: Principal Distributable Amount
    clause: definition of Principal distributable amount
  reserve_target:
    value: min(round(0.25% * initial_pool), notes_left)
    label: Reserve Fund Required Amount
    clause: Description of the Notes and the Indenture > The Reserve Fund [2], paragraph 2
    interpretation: The prospectus does not say when the notes are measured. This takes them after the date's principal.

triggers:
  accelerated:
    label: Acceleration
    clause: Distributions, paragraph 5
    cites: {until: "Events of Default; Rights Upon Event of Default, paragraph 2"}
    when: acceleration_notice and not acceleration_rescinded
    until: acceleration_rescinded

waterfall:
  - {clause: Distributions (1), cites: &both ["Distributions, paragraph 5"], pay: advances, from: available}
  - {clause: Distributions (2), cites: *both, pay: servicer, from: available}
  - label: Before acceleration
    clause: Distributions
    unless: accelerated
    steps:
      - {clause: (3)(i), pay: trustee_fee, from: available}
      - {clause: (3)(ii), name: senior_expenses, pay: trustee_expenses, within: trustee_cap, from: available}
      - {clause: (4), name: senior_review_costs, pay: asset_reviewer, within: review_cap, from: available}
      - {clause: (5), cites: &draw ["Distributions, paragraph 4"], pay: note_interest, from: [available, reserve]}
      - clause: (6)
        cites: *draw
        name: note_principal
        pay: {in_order: [a1.principal, a2.principal, a3.principal, a4.principal]}
        amount: principal_amount
        from: [available, reserve]
      - {clause: (7), name: reserve_deposit, top_up: reserve, to: reserve_target, from: available}
      - {clause: (8), name: junior_expenses, pay: trustee, from: available}
      - {clause: (9), name: junior_review_costs, pay: asset_reviewer, from: available}
      - {clause: (10), name: residual, pay: certificates, from: available}
  - label: After acceleration
    clause: Distributions, paragraph 5
    when: accelerated
    steps:
      - {clause: first, pay: trustee, from: available}
      - {clause: second, name: senior_review_costs, pay: asset_reviewer, within: review_cap, from: available}
      - clause: third
        interpretation: &still The paragraph does not mention the reserve. It still stands behind interest and principal.
        pay: note_interest
        from: [available, reserve]
      - clause: fourth
        interpretation: *still
        name: note_principal
        pay: {in_order: [a1.principal, {pro_rata: [a2.principal, a3.principal, a4.principal]}]}
        amount: principal_amount
        from: [available, reserve]
      - {clause: fifth, name: junior_review_costs, pay: asset_reviewer, from: available}
      - {clause: sixth, name: residual, pay: certificates, from: available}
  - clause: Description of the Notes and the Indenture > The Reserve Fund, paragraph 2
    label: The reserve's excess
    name: reserve_release
    pay: certificates
    amount: max(reserve.balance - reserve_target, 0)
    from: reserve

ranking:
  - label: Available amounts before acceleration
    clause: Distributions
    when: not accelerated
    from: available
    order: [advances, servicer, trustee_fee, senior_expenses, senior_review_costs, note_interest, note_principal,
            reserve_deposit, junior_expenses, junior_review_costs, residual]
  - label: Available amounts after acceleration
    clause: Distributions, paragraph 5
    when: accelerated
    from: available
    order: [advances, servicer, trustee, senior_review_costs, note_interest, note_principal, junior_review_costs, residual]
  - label: The notes, from any source
    order: [[a1.interest, a2.interest, a3.interest, a4.interest], note_principal, certificates]
  - label: Principal before acceleration
    when: not accelerated
    order: [a1.principal, a2.principal, a3.principal, a4.principal]
  - label: Principal after acceleration
    when: accelerated
    order: [a1.principal, [a2.principal, a3.principal, a4.principal]]

properties:
  rankings_complete: {}
  no_cash_left_behind: {pool: pool}
  target_met_before_certificates:
    label: The certificateholder is paid only if the notes are repaid or the overcollateralization target is met
    whenever: certificates.paid > 0
    always: notes_left == 0 or pool - notes_left >= oc_target
  reserve_spent_before_noteholders_go_short:
    label: The noteholders get less than is due only when the reserve is empty
    whenever: note_interest.owed > 0 or note_principal.shortfall > 0
    always: reserve.closing == 0
  reserve_never_pays_fees:
    label: Advances, fees and expenses are paid only from available amounts
    always: advances.paid + servicer.paid + trustee.paid + asset_reviewer.paid <= available.received
  notes_repaid_before_certificates_after_acceleration:
    label: After acceleration, the certificateholder is paid only once the notes are repaid
    clause: Distributions, paragraph 5
    whenever: accelerated and certificates.paid > 0
    always: notes_left == 0
    expect: refuted
    because: >
      Acceleration makes the notes due at once, but the fourth clause pays only the principal distributable amount, whose
      definition does not grow. So the sixth clause still pays. The indenture may differ.

# Most examples start with 48,000,000 of notes. A month's fee is then 70,000, and its interest is 58,300 (A-2),
# 110,800 (A-3) and 55,800 (A-4): 224,900 in all. The target for overcollateralization is 28,871,425.61, so the usual
# closing pool makes 1,000,000 of principal due.
examples:
  - name: The first date has one month of fee, and interest from the closing date
    periods:
      - inputs: {collections: 25_000_000, pool_begin: 607_819_486.44, pool_end: 590_000_000}
        expect:
          servicer.paid: 506_516.24
          a1.interest.paid: 365_869.11              # 26 actual days, to Monday 17 June
          a2.interest.paid: 715_761.25              # 23 days of 30/360
          a1.principal.paid: 17_820_425.61          # 578,949,000 - (590,000,000 - 28,871,425.61)
  - name: The reserve pays the notes but not the servicer, and is refilled ahead of the certificateholder
    date: 2026-09-15
    opening: &notes {a1: 0, a2: 12_000_000, a3: 24_000_000, a4: 12_000_000}
    inputs: &month {pool_begin: 84_000_000, pool_end: 75_871_425.61}
    periods:
      - inputs: {collections: 20_000}
        expect: {servicer.paid: 20_000, a2.closing: 11_000_000, reserve.closing: 294_648.72}
      - inputs: {collections: 2_000_000}
        expect:
          reserve_deposit.paid: 1_224_900
          certificates.paid: 435_058.33             # 2,000,000 - 120,000 - 220,041.67 - 1,224,900
  - name: With the reserve empty, the classes share a shortfall, and arrears earn interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {collections: 182_450}
        expect: {a2.interest.paid: 29_150, a3.interest.paid: 55_400, a4.interest.paid: 27_900}
      - inputs: {collections: 2_000_000}
        expect: {a3.interest.paid: 166_455.76}      # a month of 5.54% on 55,400 is 255.76
  - name: Expenses above their limits wait for clauses 8 and 9
    date: 2026-09-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 1_682_400, trustee_fee_due: 7_500, trustee_expenses_due: 200_000, asset_reviewer_due: 250_000}
        expect: {trustee_fee.paid: 7_500, trustee_expenses.paid: 180_000, asset_reviewer.paid: 200_000}
  - name: After acceleration the trustee has no limit, the classes share principal, and the certificateholder is still paid
    date: 2026-09-15
    opening: *notes
    inputs: {<<: *month, acceleration_notice: true}
    periods:
      - inputs: {collections: 2_000_000, trustee_expenses_due: 200_000}
        expect: {trustee.paid: 200_000, a2.principal.paid: 250_000, a3.principal.paid: 500_000, certificates.paid: 505_100}
  - name: Class A-2 falls due on its final date
    date: 2027-02-16
    opening: *notes
    inputs: *month
    periods:
      - inputs: {collections: 11_294_900}
        expect: {a2.closing: 0, a3.closing: 24_000_000, reserve.closing: 519_548.72}
  - name: The reserve falls with the last notes, and its excess goes to the certificateholder
    date: 2029-09-17
    opening: {a1: 0, a2: 0, a3: 0, a4: 2_000_000}
    inputs: {pool_begin: 36_000_000, pool_end: 29_871_425.61}
    periods:
      - inputs: {collections: 1_039_300, reserve_earnings: 5_000}
        expect: {a4.closing: 1_000_000, reserve.closing: 1_000_000, certificates.paid: 524_548.72}
