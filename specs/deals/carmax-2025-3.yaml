format: 1
name: CarMax Auto Owner Trust 2025-3
description: >
  US auto loans, paid monthly. Parity payments of principal sit between the classes' interest, and a reserve stands
  behind the first ten clauses. After acceleration the order depends on the kind of default.
credit: >
  Restated from the trust's 424B5 prospectus, indenture and Form 10-D (SEC file no. 333-283219-04).
  Clauses 1 to 14 follow the prospectus's numbering.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2025-07-23, first: 2025-08-15, every: month, shift: following, centres: US}

parameters:
  initial_pool: {value: 1_457_298_932.54, label: Initial Pool Balance}
  servicing_rate: {value: 1%, label: Servicing Rate}
  oc_percentage: {value: 0.5%, label: Overcollateralisation Percentage}
  reserve_required: {value: 3_643_247.33, label: Required Reserve, clause: D7, text: 0.25% of the initial pool}

inputs:
  finance_charge_collections: {into: available, label: Finance Charge Collections}
  principal_collections: {into: available, label: Principal Collections}
  account_interest: {into: available, default: 0, label: Collection Account Interest}
  servicer_advances: {into: available, default: 0, label: Servicer Advances}
  reserve_earnings: {into: reserve, default: 0, label: Reserve Account Earnings}
  pool_begin: {min: 0, label: Opening Pool Balance}
  pool_end: {min: 0, label: Closing Pool Balance}
  sofr: {column: sofr_30d_avg_pct, unit: percent, min: -5%, max: 25%, label: 30-day Average SOFR}
  actual_days: {column: days_act_inferred, default: calendar.days, min: 0, max: 62, label: Actual Days}
  days_30_360: {default: calendar.days_30_360, min: 0, max: 62, label: 30/360 Days}
  unrecoverable_advances_due: {min: 0, default: 0}
  successor_servicer_due: {min: 0, default: 0}
  successor_other_costs_due: {min: 0, default: 0}
  successor_extra_fee_due: {min: 0, default: 0}
  asset_reviewer_due: {min: 0, default: 0}
  trustees_due: {min: 0, default: 0}
  servicer_replaced: {type: flag, default: false, label: The servicer is not the sponsor or its affiliate}
  acceleration_notice: {type: flag, default: false, label: The notes have been accelerated}
  payment_default: {type: flag, default: false, label: The default is one of payment or insolvency}

accounts:
  available: {label: Available Funds}
  principal: {label: Principal Distribution Account}
  reserve: {opening: reserve_required, carries: true, label: Reserve Account}

positions:
  servicer: {fee: pool_begin * servicing_rate / 12, label: Servicer, clause: D3}
  advances: {fee: unrecoverable_advances_due, label: Unrecoverable Advances}
  successor_servicer: {fee: successor_servicer_due, label: Replacement Servicer's Transition Costs}
  successor_other_costs: {fee: successor_other_costs_due, label: Replacement Servicer's Other Costs}
  successor_extra_fee: {fee: successor_extra_fee_due, label: Replacement Servicer's Extra Fee}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Reviewer}
  trustees: {fee: trustees_due, label: Trustees}
  a1: {label: Class A-1 Notes, balance: 287_170_000, rate: 4.474%, maturity: 2026-07-15,
       day_count: act/360, days: actual_days, unpaid: compounds}
  a2a: {label: Class A-2a Notes, balance: 385_133_000, rate: 4.42%, maturity: 2028-08-15,
        day_count: 30/360, days: days_30_360, unpaid: compounds}
  a2b: {label: Class A-2b Notes, balance: 120_000_000, rate: "max(sofr + 0.37%, 0)", maturity: 2028-08-15,
        day_count: act/360, days: actual_days, unpaid: compounds}
  a3: {label: Class A-3 Notes, balance: 505_133_000, rate: 4.35%, maturity: 2030-07-15,
       day_count: 30/360, days: days_30_360, unpaid: compounds}
  a4: {label: Class A-4 Notes, balance: 92_800_000, rate: 4.47%, maturity: 2031-01-15,
       day_count: 30/360, days: days_30_360, unpaid: compounds}
  b: {label: Class B Notes, balance: 30_606_000, rate: 4.68%, maturity: 2031-03-17,
      day_count: 30/360, days: days_30_360, unpaid: compounds}
  c: {label: Class C Notes, balance: 14_579_000, rate: 4.88%, maturity: 2031-04-15,
      day_count: 30/360, days: days_30_360, unpaid: compounds}
  d: {label: Class D Notes, balance: 14_579_000, rate: 5.22%, maturity: 2032-05-17,
      day_count: 30/360, days: days_30_360, unpaid: compounds}
  depositor: {residual: true, label: Depositor}
  certificates: {residual: true, label: Certificates}

groups:
  class_a_interest: {pro_rata: [a1.interest, a2a.interest, a2b.interest, a3.interest, a4.interest]}
  class_a_principal_accelerated:
    in_order: [a1.principal, {pro_rata: [a2a.principal, a2b.principal, a3.principal, a4.principal]}]
  junior_costs: {pro_rata: [successor_servicer, asset_reviewer, successor_other_costs, trustees]}

caps:
  transition_cap: {limit: 175_000, per: life, label: Transition Costs Cap, clause: 2(a)}
  review_cap:
    limit: 175_000
    per: year
    label: Asset Review Cap
    clause: 2(b)
    interpretation: The terms say "a year". This takes the calendar year.

define:
  pool: {value: round(pool_end), label: Pool Balance, clause: D2}
  class_a: {value: a1.opening + a2a.opening + a2b.opening + a3.opening + a4.opening, label: Class A Balance, clause: D2}
  through_b: {value: class_a + b.opening, label: Balance of Classes A and B}
  through_c: {value: through_b + c.opening, label: Balance of Classes A to C}
  notes: {value: through_c + d.opening, label: Note Balance}
  class_a_matured:
    label: Class A Balance Past Its Final Date
    value: >
      if(a1.matured, a1.opening, 0) + if(a2a.matured, a2a.opening, 0) + if(a2b.matured, a2b.opening, 0)
      + if(a3.matured, a3.opening, 0) + if(a4.matured, a4.opening, 0)
    interpretation: A class is due in full on its final date. This pays it through that class's parity clause.
  oc_target: {value: round(oc_percentage * initial_pool), label: Overcollateralisation Target, clause: D4}
  parity_principal:
    value: priority_principal.due + secondary_principal.due + tertiary_principal.due + quaternary_principal.due
    label: Principal under Clauses 4, 6, 8 and 10
  reserve_surplus: {value: "max(reserve.balance - reserve_required, 0)", label: Reserve Surplus, clause: D7}
  reserve_draw:
    value: reserve.paid - surplus_to_principal.paid - surplus_to_costs.paid - depositor.paid
    label: Reserve Draw
    clause: D6

triggers:
  accelerated: {when: acceleration_notice, cures: false, label: Acceleration}

waterfall:
  - label: Before acceleration
    unless: accelerated
    steps:
      - clause: 1
        text: the servicer's fee with its arrears, and advances that it cannot recover
        pay: {in_order: [servicer, advances]}
        from: available
      - clause: D6
        text: the reserve may pay the fee only of a servicer outside the sponsor's group, and never repays advances
        pay: servicer
        from: reserve
        when: servicer_replaced
      - clause: 2
        text: rateably, a replacement servicer's transition costs and the asset reviewer, each within its cap
        name: capped_costs
        pay:
          pro_rata:
            - {pay: successor_servicer, within: transition_cap}
            - {pay: asset_reviewer, within: review_cap}
        from: [available, reserve]
      - {clause: 3, text: "rateably, interest on the Class A Notes", pay: class_a_interest, from: [available, reserve]}
      - clause: 4
        text: principal, by as much as the Class A Notes exceed the pool
        name: priority_principal
        move: max(class_a - pool, class_a_matured)
        from: [available, reserve]
        into: principal
      - {clause: 5, text: interest on the Class B Notes, pay: b.interest, from: [available, reserve]}
      - clause: 6
        text: principal, by as much as Classes A and B exceed the pool, less clause 4
        name: secondary_principal
        move: max(if(b.matured, through_b, through_b - pool) - priority_principal.due, 0)
        from: [available, reserve]
        into: principal
      - {clause: 7, text: interest on the Class C Notes, pay: c.interest, from: [available, reserve]}
      - clause: 8
        text: principal, by as much as Classes A to C exceed the pool, less clauses 4 and 6
        name: tertiary_principal
        move: max(if(c.matured, through_c, through_c - pool) - priority_principal.due - secondary_principal.due, 0)
        from: [available, reserve]
        into: principal
      - {clause: 9, text: interest on the Class D Notes, pay: d.interest, from: [available, reserve]}
      - clause: 10
        text: principal, by as much as all the notes exceed the pool, less clauses 4, 6 and 8
        name: quaternary_principal
        move: >
          max(if(d.matured, notes, notes - pool)
          - priority_principal.due - secondary_principal.due - tertiary_principal.due, 0)
        from: [available, reserve]
        into: principal
      - clause: 11
        text: the reserve, up to its required balance
        name: reserve_deposit
        top_up: reserve
        to: reserve_required
        from: available
      - clause: 12
        text: principal, until the pool exceeds the notes by the target, less clauses 4, 6, 8 and 10
        interpretation: The summary may deduct the earlier clauses from one arm of the minimum. This deducts from both.
        name: regular_principal
        move: max(min(notes, notes + oc_target - pool) - parity_principal, 0)
        from: available
        into: principal
      - clause: 13
        text: rateably, what the caps of clause 2 held back, a replacement servicer's other costs, and the trustees
        pay: junior_costs
        from: available
      - {clause: 14, text: what is left goes to the certificates, pay: certificates, from: available}
      - clause: D7(a)
        text: a surplus in the reserve first makes up clause 12
        name: surplus_to_principal
        move: min(reserve_surplus, regular_principal.shortfall)
        from: reserve
        into: principal
      - clause: D7(b)
        text: next it makes up clause 13
        name: surplus_to_costs
        pay: junior_costs
        amount: reserve_surplus
        from: reserve
      - {clause: D7(c), text: the depositor takes the rest of it, pay: depositor, amount: reserve_surplus, from: reserve}
      - clause: Principal
        text: all principal retires the classes in turn, with A-2a and A-2b as one class
        interpretation: The sources do not say how A-2a and A-2b share. By opening balance ties to the report.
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

  - label: After acceleration
    clause: 5.4(b)
    when: accelerated
    steps:
      - clause: 5.4(b)(1)
        text: the servicer's fee and its unrecovered advances
        pay: {in_order: [servicer, advances]}
        from: available
      - clause: 5.4(b)(1), D6
        text: the limits on the use of the reserve still apply
        pay: servicer
        from: reserve
        when: servicer_replaced
      - clause: 5.4(b)(2)
        text: rateably and with no cap, the trustees and the asset reviewer
        interpretation: A replacement servicer's costs are those of the trustee acting as such, so they rank here.
        pay: junior_costs
        from: [available, reserve]
      - clause: 5.4(b)(3)
        text: rateably, interest on the Class A Notes
        pay: class_a_interest
        from: [available, reserve]
      - clause: 5.4(b)(4)
        text: after a payment or insolvency default, Class A principal, then each junior class's interest and principal
        when: payment_default
        pay:
          in_order:
            [class_a_principal_accelerated, b.interest, b.principal, c.interest, c.principal, d.interest, d.principal]
        from: [available, reserve]
      - clause: 5.4(b)(5)
        text: after any other default, the junior classes' interest, then each class's principal
        unless: payment_default
        pay:
          in_order:
            [b.interest, c.interest, d.interest, class_a_principal_accelerated, b.principal, c.principal, d.principal]
        from: [available, reserve]
      - {clause: 5.4(b)(6), text: a replacement servicer's extra fee, pay: successor_extra_fee, from: [available, reserve]}
      - {clause: 5.4(b)(7), text: what is left goes to the certificates, pay: certificates, from: available}
      - clause: 5.4(b), D7
        text: no reserve cash may reach the certificates
        interpretation: Collections are spent before the reserve, and what is left of it is a surplus for the depositor.
        pay: depositor
        from: reserve

ranking:
  - label: Collections before acceleration
    when: not accelerated
    from: available
    order:
      [servicer, advances, capped_costs, class_a_interest, priority_principal, b.interest, secondary_principal,
       c.interest, tertiary_principal, d.interest, quaternary_principal, reserve_deposit, regular_principal,
       certificates]
  - label: Interest, from any source
    order: [[a1.interest, a2a.interest, a2b.interest, a3.interest, a4.interest], b.interest, c.interest, d.interest,
            certificates]
  - label: Principal before acceleration
    when: not accelerated
    order: [a1.principal, [a2a.principal, a2b.principal], a3.principal, a4.principal, b.principal, c.principal,
            d.principal]
  - label: After a payment or insolvency default
    when: accelerated and payment_default
    order: [junior_costs, class_a_interest, a1.principal, [a2a.principal, a2b.principal, a3.principal, a4.principal],
            b.interest, b.principal, c.interest, c.principal, d.interest, d.principal, certificates]
  - label: After any other default
    when: accelerated and not payment_default
    order: [junior_costs, class_a_interest, b.interest, c.interest, d.interest, a1.principal,
            [a2a.principal, a2b.principal, a3.principal, a4.principal], b.principal, c.principal, d.principal,
            certificates]

properties:
  reserve_full_before_certificates:
    label: Before acceleration, the certificates are paid only if the reserve ends at its required balance
    whenever: certificates.paid > 0 and not accelerated
    always: reserve.closing >= round(reserve_required)
  notes_repaid_before_certificates:
    label: After acceleration, the certificates are paid only once the most junior notes are repaid
    whenever: certificates.paid > 0 and accelerated
    always: d.closing == 0
  transition_costs_capped:
    label: Transition costs paid ahead of the notes never exceed their lifetime cap
    always: transition_cap.used <= 175_000

reported:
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
    reserve: reserve_required - reserve_deficiency
  lines:
    available_funds: available.received + reserve_draw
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
    priority_principal: priority_principal.paid
    secondary_principal: secondary_principal.paid
    tertiary_principal: tertiary_principal.paid
    quaternary_principal: quaternary_principal.paid
    required_payment_amount: >
      servicer.due + advances.due + capped_costs.due + class_a_interest.due
      + b.interest.due + c.interest.due + d.interest.due + parity_principal
    reserve_deposit: reserve_deposit.paid
    oc_target: oc_target
    regular_principal: regular_principal.paid + surplus_to_principal.paid
    note_account_deposit: a1.paid + a2a.paid + a2b.paid + a3.paid + a4.paid + b.paid + c.paid + d.paid
    residual_released: certificates.paid
    a1_closing: a1.closing
    a2a_closing: a2a.closing
    a2b_closing: a2b.closing
    a3_closing: a3.closing
    a4_closing: a4.closing
    b_closing: b.closing
    c_closing: c.closing
    d_closing: d.closing

# Each example starts with 54,000,000 of notes. A month's fee is then 50,000, and its interest is 44,200 (A-2a),
# 20,000 (A-2b), 43,500 (A-3), 44,700 (A-4), 23,400 (B), 12,200 (C) and 13,050 (D): 201,050 in all.
examples:
  - name: The reserve covers interest, and is refilled ahead of regular principal
    date: 2026-09-15
    opening: &notes {a1: 0, a2a: 12_000_000, a2b: 6_000_000, a3: 12_000_000, a4: 12_000_000,
                     b: 6_000_000, c: 3_000_000, d: 3_000_000}
    inputs: &month {sofr: 3.63%, actual_days: 30, pool_begin: 60_000_000, pool_end: 54_000_000, principal_collections: 0}
    periods:
      - inputs: {finance_charge_collections: 150_000}
        expect: {reserve_draw: 101_050, d.interest.paid: 13_050, reserve.closing: 3_542_197.33, certificates.paid: 0}
      - inputs: {finance_charge_collections: 8_000_000, pool_begin: 54_000_000, pool_end: 53_000_000}
        expect:
          quaternary_principal.paid: 1_000_000
          reserve_deposit.paid: 101_050
          regular_principal.paid: 6_652_900         # 8,000,000 - 45,000 - 201,050 - 1,000,000 - 101,050
          a2a.principal.paid: 5_101_933.33          # two thirds of 7,652,900
          a2b.principal.paid: 2_550_966.67
  - name: With the reserve empty, Class A shares a shortfall and arrears earn interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 126_200}   # the fee, and half of Class A's 152,400
        expect: {a2a.interest.paid: 22_100, a2b.interest.paid: 10_000, a4.interest.paid: 22_350, b.interest.paid: 0}
      - inputs: {finance_charge_collections: 1_000_000}
        expect: {b.interest.paid: 46_891.26}        # 23,400 twice, and a month of 4.68% on 23,400
  - name: The reserve pays the fee only of a replacement servicer
    date: 2026-09-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 20_000}
        expect: {servicer.paid: 20_000, reserve_draw: 201_050}
      - inputs: {finance_charge_collections: 20_000, servicer_replaced: true}
        expect: {servicer.paid: 80_000, reserve_draw: 261_050}
  - name: Parity principal comes ahead of junior interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 7_238_000, pool_end: 41_000_000}
        expect:
          priority_principal.paid: 1_000_000
          secondary_principal.paid: 6_000_000
          c.interest.paid: 12_200
          tertiary_principal.shortfall: 3_000_000
          d.interest.paid: 0
  - name: Costs above their caps wait until clause 13
    date: 2026-09-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 1_000_000, asset_reviewer_due: 200_000, successor_servicer_due: 180_000}
        expect: {asset_reviewer.paid: 175_000, successor_servicer.paid: 175_000, regular_principal.paid: 398_950}
      - inputs: {finance_charge_collections: 20_000_000}
        expect: {capped_costs.paid: 0, asset_reviewer.paid: 25_000, successor_servicer.paid: 5_000}
  - name: A surplus in the reserve makes up regular principal
    date: 2026-09-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 7_527_544.66, reserve_earnings: 12_000}   # 10,000 short at clause 12
        expect: {surplus_to_principal.paid: 10_000, depositor.paid: 2_000, reserve.closing: 3_643_247.33}
  - name: Class A-2 falls due on its final date
    date: 2028-08-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 16_000_000}
        expect: {priority_principal.paid: 18_000_000, a2a.closing: 0, a2b.closing: 0, reserve_draw: 2_251_050}
  - name: After a payment default, Class A principal comes ahead of junior interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 1_000_000}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 20_202_400, acceleration_notice: true, payment_default: true}
        expect: {a2a.closing: 6_000_000, a2b.closing: 3_000_000, a4.closing: 6_000_000, b.paid: 0, reserve.closing: 0}
  - name: After another default, junior interest comes first
    date: 2026-09-15
    opening: {<<: *notes, reserve: 1_000_000}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 20_251_050, acceleration_notice: true}
        expect: {b.paid: 23_400, d.paid: 13_050, a3.closing: 6_000_000, certificates.paid: 0}
