format: 1
name: AmeriCredit Automobile Receivables Trust 2024-1
description: >
  US sub-prime auto loans, paid monthly. Each class's interest is followed by parity principal and by any principal due on
  its final date. The notes then get the pool's fall in principal, less a step-down, and excess cash builds
  overcollateralization. Class E earns interest only if that target is met on the twenty-fourth date.
credit: >
  Written from the trust's preliminary prospectus of 15 May 2024 (Form 424H), for the first of its two deal sizes. The
  prospectus summarises the indenture and the servicing agreement, which were not read.
agreement:
  documents:
    prospectus:
      label: Preliminary Prospectus
      file: ../documents/americredit-2024-1/prospectus-424H.htm
      sha256: c5559fe82c1376b4f33c269e78d4740784360dd97cfb9ed89abaf57bc9eb3329
      source: SEC EDGAR, Form 424H of 15 May 2024, accession 0001193125-24-139394
  priorities:
    - Distribution Date Payments
    - Distribution Date Payments after an Event of Default
    - Payments of Principal
  not_modelled:
    Termination and Optional Redemption, paragraph 2: >
      The conditions and the price of the clean-up call. Enter the price as proceeds, with a closing pool balance of zero.
    Determination of SOFR: How SOFR is fixed or replaced. The rate in force is an input.
    prospectus Summary of Prospectus: &summary >
      The summary restates terms that the spec takes from the body of the prospectus.
    Payments of Principal, paragraph 1: &restated >
      This describes payments that the spec makes under the clauses that it cites. It adds no term.
    Payments of Principal, paragraph 2: *restated
    Payments of Principal, paragraph 3: *restated
    Application of Excess Cashflow: *restated
    Description of the Transaction Documents > Credit Enhancement > Overcollateralization: *restated
    The Issuing Entity, paragraph 5: &closing >
      The trust's property and the sale of the notes at closing. The spec starts from the balances that result.
    Historical Delinquency Experience of the Automobile Loan Contracts, paragraph 7: &loans >
      How each loan or lease is serviced and valued. The spec is given the resulting collections and balances.
    definition of Sale Amount: *loans
    The Trustee and Trust Collateral Agent, paragraph 5: &costs >
      How fees, expenses and indemnities arise, and who pays them first. What the trust owes is an input.
    The Asset Representations Reviewer, paragraph 8: *costs
    Fees and Expenses: *costs
    Asset Representations Review Procedures: *costs
    Accounts: &custody >
      How cash is remitted, held and invested between dates. The spec is given what is there on the date.
    definition of Force Majeure Event: &remedies >
      Defaults, votes and remedies. The spec is told their outcome.
    definition of Outstanding: &holders >
      How a class's payment reaches its holders. The spec pays each class as a whole.
    Pool Factors: &no_cash >
      This moves none of the trust's cash.
    definition of Amount Financed: *loans
    Payments of Interest, paragraph 1: *restated
    Payments of Interest, paragraph 2: *restated
    Payments of Interest, paragraph 4: *restated
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2024-05-29
  first: 2024-06-18
  every: month
  shift: following
  centres: US
  cites:
    start: Closing Date
    first: Distribution Dates, paragraph 2
    shift: Distribution Dates, paragraph 2
    centres: Distribution Dates, paragraph 3

parameters:
  initial_pool: {value: 1_316_861_669.06, label: Initial Aggregate Principal Balance}
  reserve_percentage:
    value: 1%
    label: Reserve Percentage
    interpretation: The sponsor sets the amount, at no less than 1% of the initial pool. This takes exactly 1%.
  a2a_issued:
    value: 97_460_000
    label: Class A-2-A Notes Issued
    inferred: &assumed The prospectus leaves this blank. This is the figure behind its prepayment tables.
  a2b_issued: {value: 292_370_000, label: Class A-2-B Notes Issued, inferred: *assumed}
  a1_rate: {value: 5.71%, label: Class A-1 Interest Rate, inferred: *assumed}
  a2a_rate: {value: 5.89%, label: Class A-2-A Interest Rate, inferred: *assumed}
  a2b_spread:
    value: 0%
    label: Class A-2-B Spread
    inferred: >
      The prospectus leaves the spread blank. Its prepayment tables assume a whole rate of 6.074%. Set the real spread, or
      enter the whole rate as SOFR.
  a3_rate: {value: 5.6%, label: Class A-3 Interest Rate, inferred: *assumed}
  b_rate: {value: 5.85%, label: Class B Interest Rate, inferred: *assumed}
  c_rate: {value: 5.88%, label: Class C Interest Rate, inferred: *assumed}
  d_rate: {value: 6.24%, label: Class D Interest Rate, inferred: *assumed}
  e_step_up_rate: {value: 6.34%, label: Class E Interest Rate after the Step-Up, inferred: *assumed}

inputs:
  collected_funds: {into: available, label: Collected Funds, clause: definition of Collected Funds,
                    cites: [definition of Net Liquidation Proceeds]}
  purchase_amounts: {into: available, default: 0, label: Purchase Amounts, clause: definition of Purchase Amount}
  investment_income: {into: available, default: 0, label: Income on Investments, clause: "Reserve Account, paragraph 2"}
  sale_proceeds:
    {into: available, default: 0, label: Proceeds of a Liquidation or Redemption, clause: definition of Available Funds}
  pool_begin: {min: 0, label: Opening Aggregate Principal Balance, clause: definition of Aggregate Principal Balance}
  pool_end: {min: 0, label: Closing Aggregate Principal Balance, clause: definition of Aggregate Principal Balance}
  principal_collected: {min: 0, label: Collections Allocable to Principal}
  liquidated_balance: {min: 0, default: 0, label: Principal Balance of Liquidated Receivables,
                       clause: definition of Principal Balance}
  purchased_principal: {min: 0, default: 0, label: Purchase Amounts Allocable to Principal}
  cram_down_losses: {min: 0, default: 0, label: Cram Down Losses, clause: definition of Cram Down Loss}
  sofr: {min: -5%, max: 25%, label: 30-day Average SOFR}
  # Each of these is what newly falls due on the date. The spec carries forward whatever it does not pay.
  servicer_other_due: {min: 0, default: 0, label: New Supplemental Servicing Fees and Mistaken Deposits}
  sponsor_due: {min: 0, default: 0, label: New Amounts Deposited That Belong to AmeriCredit}
  trustee_due: {min: 0, default: 0, label: New Amounts Due to the Trustee and Trust Collateral Agent}
  owner_trustee_due: {min: 0, default: 0, label: New Amounts Due to the Owner Trustee}
  asset_reviewer_due: {min: 0, default: 0, label: New Amounts Due to the Asset Representations Reviewer}
  # Events are reported to the spec. It does not work them out from missed payments.
  servicer_termination_event: {type: flag, default: false, label: A servicer termination event has occurred}
  event_of_default:
    {type: flag, default: false, label: "An event of default has occurred, other than a breach of a covenant or warranty"}
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}
  assets_liquidated: {type: flag, default: false, label: Some or all of the trust's assets have been liquidated}
  target_satisfied:
    type: flag
    default: false
    label: Target overcollateralization is satisfied
    interpretation: >
      This is read only on the twenty-fourth date. It is reported, because the test looks at the balances after that date's
      payments, and those payments depend on Class E's rate.

accounts:
  available: {label: Available Funds, clause: definition of Available Funds}
  principal: {label: Note Distribution Account (principal)}
  reserve: {opening: round(reserve_percentage * initial_pool), carries: true, label: Reserve Account}

positions:
  servicer:
    fee: 2.25% * pool_begin * if(period == 1, 47 / 360, 1 / 12)
    label: Servicing Fee
    clause: Servicing Compensation, paragraph 1
    interpretation: The first fee runs from 15 April to 31 May 2024. This counts the actual days, which are 47.
  servicer_other: {fee: servicer_other_due, label: Servicer (other amounts)}
  sponsor: {fee: sponsor_due, label: AmeriCredit}
  trustee: {fee: trustee_due, label: Trustee and Trust Collateral Agent}
  owner_trustee: {fee: owner_trustee_due, label: Owner Trustee}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Representations Reviewer}
  a1:
    label: Class A-1 Notes
    balance: 227_810_000
    rate: a1_rate
    day_count: act/360
    maturity: 2025-06-18
    <<: &note
      unpaid: compounds
      cites:
        day_count: definition of Noteholders’ Monthly Interest Distributable Amount
        unpaid: definition of Noteholders’ Interest Carryover Amount
        maturity: Distribution Dates, paragraph 4
  a2a: {<<: *note, label: Class A-2-A Notes, balance: a2a_issued, rate: a2a_rate, day_count: 30/360, maturity: 2028-02-18}
  a2b: {<<: *note, label: Class A-2-B Notes, balance: a2b_issued, rate: a2b_rate, day_count: act/360, maturity: 2028-02-18}
  a3: {<<: *note, label: Class A-3 Notes, balance: 289_840_000, rate: a3_rate, day_count: 30/360, maturity: 2029-01-18}
  b: {<<: *note, label: Class B Notes, balance: 85_560_000, rate: b_rate, day_count: 30/360, maturity: 2029-06-18}
  c: {<<: *note, label: Class C Notes, balance: 107_270_000, rate: c_rate, day_count: 30/360, maturity: 2030-03-18}
  d: {<<: *note, label: Class D Notes, balance: 103_330_000, rate: d_rate, day_count: 30/360, maturity: 2030-04-18}
  e: {<<: *note, label: Class E Notes, balance: 37_520_000, rate: e_rate, day_count: 30/360, maturity: 2032-09-20}
  certificates: {residual: true, label: Certificateholder}

groups:
  servicer_amounts: {pro_rata: [servicer, servicer_other]}
  trust_costs: {pro_rata: [trustee, owner_trustee, asset_reviewer]}
  class_a_interest: {pro_rata: [a1.interest, a2a.interest, a2b.interest, a3.interest]}

caps:
  owner_trustee_cap:
    {limit: 100_000, per: year, label: Limit for the Owner Trustee, clause: "Distribution Date Payments (2), proviso (i)"}
  trustee_cap: {limit: 100_000, per: year, label: Limit for the Trustee, clause: "Distribution Date Payments (2), proviso (ii)"}
  review_cap: {limit: 200_000, per: year, label: Limit for the Reviewer, clause: "Distribution Date Payments (2), proviso (iii)"}

state:
  principal_carryover:
    opening: 0
    next: scheduled_principal.shortfall
    label: Noteholders’ Principal Carryover Amount
    clause: definition of Noteholders’ Principal Carryover Amount

define:
  pool: {value: round(pool_end), label: Pool Balance, clause: definition of Pool Balance}
  reserve_specified: {value: round(reserve_percentage * initial_pool), label: Reserve before the Limit of the Notes}
  a2b_rate:
    value: max(sofr + a2b_spread, 0)
    label: Class A-2-B Interest Rate
    clause: Payments of Interest, paragraph 3
    cites: [Description of the Securities (4)]
  e_rate: {value: "if(e_steps_up, e_step_up_rate, 0)", label: Class E Interest Rate, clause: "Description of the Securities, paragraph 4 (2)"}
  class_a: {value: a1.opening + a2a.opening + a2b.opening + a3.opening, label: Principal Amount of the Class A Notes}
  through_b: {value: class_a + b.opening, label: Principal Amount of Classes A and B}
  through_c: {value: through_b + c.opening, label: Principal Amount of Classes A to C}
  through_d: {value: through_c + d.opening, label: Principal Amount of Classes A to D}
  notes: {value: through_d + e.opening, label: Principal Amount of the Notes}
  notes_left:
    value: a1.balance + a2a.balance + a2b.balance + a3.balance + b.balance + c.balance + d.balance + e.balance
    label: Notes Left after the Payments So Far
  class_a_matured:
    value: >
      if(a1.matured, a1.opening, 0) + if(a2a.matured, a2a.opening, 0) + if(a2b.matured, a2b.opening, 0)
      + if(a3.matured, a3.opening, 0)
    label: Class A Principal Past Its Final Date
  unfunded: {value: notes - principal.balance, label: Principal Not Yet Provided For}
  pool_principal:
    value: round(principal_collected + liquidated_balance + purchased_principal + cram_down_losses)
    label: Principal before the Step-Down
    clause: definition of Principal Distributable Amount
    interpretation: Money collected after a liquidation is left out, because the order after a default applies to it.
  required_balance:
    value: pool - max(round(14.75% * pool) - min(reserve_specified, notes), 0)
    label: Required Pro Forma Note Balance
    clause: definition of Required Pro Forma Note Balance
    interpretation: >
      The required reserve depends on the notes after the date's payments, and those depend on this amount. To break the
      circle, this limits the reserve by the notes before the payments.
  balance_before_step_down:
    value: unfunded - principal_carryover - pool_principal
    label: Pro Forma Note Balance without the Step-Down
  step_down:
    value: >
      min(max(required_balance - balance_before_step_down, 0),
          max(pool - balance_before_step_down - round(0.5% * initial_pool), 0))
    label: Step-Down Amount
    clause: definition of Step-Down Amount
  principal_amount:
    value: max(pool_principal - step_down, 0)
    label: Principal Distributable Amount
    clause: definition of Principal Distributable Amount
  noteholders_principal:
    value: principal_amount + principal_carryover
    label: Noteholders’ Principal Distributable Amount
    clause: definition of Noteholders’ Principal Distributable Amount
  accelerated_amount:
    value: max(unfunded - required_balance, 0)
    label: Accelerated Principal Amount
    clause: Glossary, paragraph 1
    cites: [definition of Pro Forma Note Balance]
    interpretation: The definition also limits the amount to the cash that is left. The step itself does that.
  reserve_in_surplus:
    value: available.balance + reserve.balance > unfunded
    label: The Cash Left and the Reserve Exceed the Notes
  reserve_target:
    value: min(reserve_specified, if(reserve_in_surplus, unfunded - accelerated_amount, unfunded))
    label: Specified Reserve Account Amount
    also_called: [amount required to be on deposit in the reserve account]
    clause: Reserve Account, paragraph 1

triggers:
  defaulted:
    label: Default, Acceleration or Liquidation
    clause: Distribution Date Payments after an Event of Default, paragraph 1
    when: event_of_default or acceleration_notice or assets_liquidated
    cures: false
    interpretation: The prospectus does not say that the first order ever returns. So the change is permanent.
  servicer_terminated: {label: Servicer Termination Event, when: servicer_termination_event, cures: false}
  e_steps_up:
    label: Target Overcollateralization Was Satisfied on the Twenty-Fourth Date
    clause: Description of the Securities, paragraph 4 (2)
    when: period == 24 and target_satisfied
    cures: false

waterfall:
  - label: Before a default
    clause: Distribution Date Payments
    cites: ["Reserve Account, paragraph 3"]
    unless: defaulted
    steps:
      - clause: 1
        interpretation: >
          The clause gives no order between its two payees, so they share. It names no fee for a successor servicer. After a
          servicer termination event, the fee stays owed and is not paid.
        name: servicing
        pay: {pro_rata: [{pay: servicer_amounts, when: not servicer_terminated}, sponsor]}
        from: [available, reserve]
      - clause: 2
        name: capped_costs
        pay:
          pro_rata:
            - {pay: trustee, within: trustee_cap}
            - {pay: owner_trustee, within: owner_trustee_cap}
            - {pay: asset_reviewer, within: review_cap}
        from: [available, reserve]
      - {clause: 3, cites: [definition of Noteholders’ Interest Distributable Amount], pay: class_a_interest,
         from: [available, reserve]}
      - {clause: 4, name: a_parity, move: "max(class_a - pool, 0)", <<: &to_notes {from: [available, reserve], into: principal}}
      - {clause: 5, name: a_final, move: "max(class_a_matured - principal.balance, 0)", <<: *to_notes}
      - {clause: 6, pay: b.interest, from: [available, reserve]}
      - {clause: 7, name: b_parity, move: "max(through_b - principal.balance - pool, 0)", <<: *to_notes}
      - {clause: 8, name: b_final, move: "if(b.matured, through_b - principal.balance, 0)", <<: *to_notes}
      - {clause: 9, pay: c.interest, from: [available, reserve]}
      - {clause: 10, name: c_parity, move: "max(through_c - principal.balance - pool, 0)", <<: *to_notes}
      - {clause: 11, name: c_final, move: "if(c.matured, through_c - principal.balance, 0)", <<: *to_notes}
      - {clause: 12, pay: d.interest, from: [available, reserve]}
      - {clause: 13, name: d_parity, move: "max(through_d - principal.balance - pool, 0)", <<: *to_notes}
      - {clause: 14, name: d_final, move: "if(d.matured, through_d - principal.balance, 0)", <<: *to_notes}
      - {clause: 15, pay: e.interest, from: [available, reserve]}
      - {clause: 16, name: e_parity, move: "max(notes - principal.balance - pool, 0)", <<: *to_notes}
      - {clause: 17, name: e_final, move: "if(e.matured, notes - principal.balance, 0)", <<: *to_notes}
      - clause: paragraph 2
        cites: ["Reserve Account, paragraph 4"]
        label: The reserve's excess joins Available Funds
        interpretation: >
          An excess over the notes is measured after the payments that it helps to make. Each dollar that repays a note frees
          another. So the whole reserve is then released, and clause 19 puts back what the remaining notes require.
        name: reserve_release
        move: if(reserve_in_surplus, reserve.balance, max(reserve.balance - reserve_specified, 0))
        from: reserve
        into: available
      - clause: 18
        interpretation: No more is deposited than the notes need.
        name: scheduled_principal
        move: min(noteholders_principal, unfunded)
        from: available
        into: principal
      - {clause: 19, name: reserve_deposit, top_up: reserve, to: reserve_target, from: available}
      - {clause: 20, name: accelerated_principal, move: accelerated_amount, from: available, into: principal}
      - {clause: 21, name: uncapped_costs, pay: trust_costs, from: available}
      - {clause: 22, pay: certificates, from: available}
      - clause: Payments of Principal
        label: All principal, to the classes in turn
        cites: ["Payments of Principal, paragraph 5"]
        steps:
          - {clause: (bullet 1), pay: a1.principal, from: principal}
          - {clause: (bullet 2), pay: {pro_rata: [a2a.principal, a2b.principal]}, from: principal}
          - {clause: (bullet 3), pay: a3.principal, from: principal}
          - {clause: (bullet 4), pay: b.principal, from: principal}
          - {clause: (bullet 5), pay: c.principal, from: principal}
          - {clause: (bullet 6), pay: d.principal, from: principal}
          - {clause: (bullet 7), pay: e.principal, from: principal}

  - label: After a default
    clause: Distribution Date Payments after an Event of Default
    when: defaulted
    steps:
      - clause: (1)
        interpretation: The clause refers to the order of clauses 1 and 2, but also says that no payee has priority. All share.
        name: default_costs
        pay: {pro_rata: [{pay: servicer_amounts, when: not servicer_terminated}, trust_costs]}
        from: [available, reserve]
      - {clause: (2), pay: class_a_interest, from: [available, reserve]}
      - clause: (3)
        pay: {in_order: [a1.principal, {pro_rata: [a2a.principal, a2b.principal, a3.principal]}]}
        from: [available, reserve]
      - {clause: (4), pay: b.interest, from: [available, reserve]}
      - {clause: (5), pay: b.principal, from: [available, reserve]}
      - {clause: (6), pay: c.interest, from: [available, reserve]}
      - {clause: (7), pay: c.principal, from: [available, reserve]}
      - {clause: (8), pay: d.interest, from: [available, reserve]}
      - {clause: (9), pay: d.principal, from: [available, reserve]}
      - {clause: (10), pay: e.interest, from: [available, reserve]}
      - {clause: (11), pay: e.principal, from: [available, reserve]}
      - {clause: (12), pay: certificates, from: [available, reserve]}

ranking:
  - label: Before a default
    clause: Distribution Date Payments
    when: not defaulted
    order:
      [servicing, capped_costs, [a1.interest, a2a.interest, a2b.interest, a3.interest], a_parity, a_final, b.interest,
       b_parity, b_final, c.interest, c_parity, c_final, d.interest, d_parity, d_final, e.interest, e_parity, e_final,
       scheduled_principal, reserve_deposit, accelerated_principal, uncapped_costs, certificates]
    leaves_out: [reserve_release, servicing]      # a terminated servicer is passed over
  - label: Principal before a default
    clause: Payments of Principal
    when: not defaulted
    order: [a1.principal, [a2a.principal, a2b.principal], a3.principal, b.principal, c.principal, d.principal, e.principal]
  - label: After a default
    clause: Distribution Date Payments after an Event of Default
    when: defaulted
    order: [default_costs, class_a_interest, a1.principal, [a2a.principal, a2b.principal, a3.principal], b.interest,
            b.principal, c.interest, c.principal, d.interest, d.principal, e.interest, e.principal, certificates]
    leaves_out: [default_costs]

properties:
  rankings_complete: {}
  no_cash_left_behind: {pool: pool}
  target_met_before_certificates:
    label: The certificateholder is paid only if the notes are no more than the Required Pro Forma Note Balance
    whenever: certificates.paid > 0
    always: notes_left <= required_balance
  reserve_never_exceeds_notes:
    label: The reserve is never more than the notes after the date's payments
    clause: Distribution Date Payments, paragraph 2
    always: reserve.closing <= notes_left
  final_date_met_before_certificates:
    label: From Class A-1's final date, the certificateholder is paid only if that class is repaid
    whenever: a1.matured and certificates.paid > 0
    always: a1.closing == 0
  costs_capped:
    label: Before a default, costs paid ahead of the notes stay within their yearly limits
    always: trustee_cap.used <= 100_000 and owner_trustee_cap.used <= 100_000 and review_cap.used <= 200_000

# Most examples start with 132,000,000 of notes. A month's fee is then 300,000, and its interest is 58,900 (A-2-A),
# 60,000 (A-2-B), 112,000 (A-3), 117,000 (B), 117,600 (C) and 124,800 (D): 590,300 in all. With a closing pool of
# 140,000,000, the Required Pro Forma Note Balance is 140,000,000 - 20,650,000 + 13,168,616.69 = 132,518,616.69.
examples:
  - name: The first fee covers 47 days
    periods:
      - inputs: {collected_funds: 60_000_000, principal_collected: 36_861_669.06, pool_begin: 1_316_861_669.06,
                 pool_end: 1_280_000_000, sofr: 6.074%}
        expect:
          servicer.paid: 3_868_281.15
          a2b.interest.paid: 986_586.32             # 20 actual days
          scheduled_principal.paid: 36_861_669.06
          e.paid: 0
          certificates.paid: 0
  - name: Once the target is met, principal steps down and the certificateholder gets the difference
    date: 2026-12-18
    opening: &notes {a1: 0, a2a: 12_000_000, a2b: 12_000_000, a3: 24_000_000, b: 24_000_000, c: 24_000_000, d: 24_000_000,
                     e: 12_000_000}
    inputs: &month {pool_begin: 160_000_000, pool_end: 140_000_000, principal_collected: 5_000_000, sofr: 6%}
    periods:
      - inputs: {collected_funds: 7_000_000, pool_end: 136_000_000}   # the required balance is 129,108,616.69
        expect: {scheduled_principal.paid: 2_891_383.31, accelerated_principal.paid: 0, certificates.paid: 3_218_316.69}
  - name: The reserve pays interest but not clause 18, whose amount is carried over
    date: 2026-12-18
    opening: *notes
    inputs: {<<: *month, pool_end: 132_000_000}     # the required balance is 125,698,616.69
    periods:
      - inputs: {collected_funds: 390_300}
        expect: {d.interest.paid: 124_800, reserve.closing: 12_668_616.69, principal_carryover.closing: 5_000_000}
      - inputs: {collected_funds: 9_000_000, principal_collected: 1_000_000}
        expect: {scheduled_principal.paid: 6_000_000, reserve_deposit.paid: 500_000, accelerated_principal.paid: 301_383.31}
  - name: Parity principal comes ahead of junior interest
    date: 2026-12-18
    opening: {<<: *notes, reserve: 0}
    inputs: {<<: *month, pool_end: 47_000_000}
    periods:
      - inputs: {collected_funds: 11_647_900}
        expect: {a_parity.paid: 1_000_000, b.interest.paid: 117_000, b_parity.paid: 10_000_000, c.paid: 0, a2b.closing: 6_500_000}
  - name: Each party's costs have their own limit, and a terminated servicer is not paid
    date: 2026-12-18
    opening: *notes
    inputs: {<<: *month, pool_end: 132_000_000}
    periods:
      - inputs: {collected_funds: 1_000_000, trustee_due: 150_000, owner_trustee_due: 50_000, asset_reviewer_due: 250_000,
                 servicer_termination_event: true}
        expect: {servicer.paid: 0, trustee.paid: 100_000, owner_trustee.paid: 50_000, asset_reviewer.paid: 200_000}
  - name: Class E earns interest from the twenty-fourth date if the target is then met
    date: 2026-05-18
    opening: *notes
    inputs: {<<: *month, collected_funds: 7_000_000}
    periods:
      - {inputs: {target_satisfied: true}, expect: {e.interest.paid: 63_400}}
      - expect: {e.interest.paid: 63_400}
  - name: If the target is met only later, Class E never earns interest
    date: 2026-05-18
    opening: *notes
    inputs: {<<: *month, collected_funds: 7_000_000}
    periods:
      - expect: {e.interest.paid: 0}
      - {inputs: {target_satisfied: true}, expect: {e.interest.paid: 0}}
  - name: The reserve helps to repay Class A-2 on its final date
    date: 2028-02-18
    opening: *notes
    inputs: {<<: *month, sofr: -1%}
    periods:
      - inputs: {collected_funds: 20_830_300}       # the fee, the interest and 20,000,000
        expect: {a2b.interest.paid: 0, a_final.paid: 24_000_000, a2a.closing: 0, reserve.closing: 9_168_616.69}
  - name: After a default, Class A principal comes ahead of junior interest and costs have no limit
    date: 2026-12-18
    opening: {<<: *notes, reserve: 1_000_000}
    inputs: *month
    periods:
      - inputs: {collected_funds: 7_680_900, trustee_due: 150_000, event_of_default: true}
        expect: {trustee.paid: 150_000, a2a.principal.paid: 2_000_000, a3.principal.paid: 4_000_000, b.paid: 0}
  - name: A reserve above its specified amount helps to pay clause 18
    date: 2026-12-18
    opening: {<<: *notes, reserve: 14_168_616.69}
    inputs: {<<: *month, pool_end: 132_000_000}
    periods:
      - inputs: {collected_funds: 890_300}
        expect: {scheduled_principal.paid: 1_000_000, reserve.closing: 13_168_616.69}
  - name: Late in the deal, the step-down leaves 0.5% of the initial pool, and the reserve falls with the notes
    date: 2030-01-18
    opening: {a1: 0, a2a: 0, a2b: 0, a3: 0, b: 0, c: 0, d: 0, e: 14_000_000}
    inputs: {pool_begin: 24_000_000, pool_end: 18_000_000, principal_collected: 6_000_000, sofr: 6%}
    periods:
      - inputs: {collected_funds: 6_045_000}
        expect:
          e.closing: 11_415_691.65                  # 18,000,000 - 6,584,308.35
          reserve.closing: 11_415_691.65
          certificates.paid: 5_168_616.69           # 6,000,000 + 13,168,616.69 - 14,000,000
