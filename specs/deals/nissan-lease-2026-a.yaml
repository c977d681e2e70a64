format: 1
name: Nissan Auto Lease Trust 2026-A
description: >
  US auto leases, paid monthly. The notes are repaid as fast as the leases' securitisation value falls, and sooner
  if the senior classes exceed that value. Acceleration can be rescinded.
credit: >
  Restated from the trust's indenture (section 8.04), 424B5 prospectus and monthly Form 10-D, as filed with the SEC.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2026-01-15
  every: month
  shift: following
  centres: US
  inferred: >
    The sources do not give the closing date, so the start is assumed. The payment dates are those of the reports, and
    each class's day count is the one that gives its reported interest.

parameters:
  servicing_rate: {value: 1%, label: Servicing Rate, clause: D2, inferred: The reported fees over the opening value.}
  initial_reserve: {value: 5_688_314.54, label: Initial Reserve Deposit, clause: D5}

inputs:
  total_collections: {into: available, label: Collections and Advances}
  value_begin: {column: securitization_value_begin, min: 0, label: Opening Securitisation Value}
  value_end: {column: securitization_value_end, min: 0, label: Closing Securitisation Value}
  a2b_coupon: {column: a2b_coupon_pct, unit: percent, min: 0, max: 25%, label: Class A-2b Coupon}
  days_act: {default: calendar.days, min: 0, max: 62, label: Actual Days}
  days_30_360: {default: calendar.days_30_360, min: 0, max: 62, label: 30/360 Days}
  reserve_required: {default: 9_243_511.13, min: 0, label: Reserve Requirement, clause: D5}
  payment_advance_reimbursement_due: {min: 0, default: 0}
  sales_advance_reimbursement_due: {min: 0, default: 0}
  trustee_amounts_due:
    min: 0
    default: 0
    interpretation: >
      The trustees and the asset reviewer claim here only what has gone unpaid for 60 days, so each input is the sum
      that has newly become claimable. The report's one figure for trustees is taken as the indenture trustee's.
  calculation_agent_due: {min: 0, default: 0}
  owner_trustee_due: {min: 0, default: 0}
  asset_reviewer_due: {min: 0, default: 0}
  acceleration_in_force: {type: flag, default: false, label: The notes have been accelerated and that is not rescinded}
  covenant_default: {type: flag, default: false, label: The default is under section 5.01(c)}

accounts:
  available: {label: Collection Account}
  principal: {label: Principal Distribution Account}
  reserve: {opening: initial_reserve, carries: true, label: Reserve Account}

positions:
  payment_advances: {fee: payment_advance_reimbursement_due, label: Payment Advances}
  sales_advances: {fee: sales_advance_reimbursement_due, label: Sales Proceeds Advances}
  servicer: {fee: value_begin * servicing_rate / 12, label: Servicer, clause: D2}
  indenture_trustee: {fee: trustee_amounts_due, label: Indenture Trustee}
  calculation_agent: {fee: calculation_agent_due, label: Calculation Agent}
  owner_trustee: {fee: owner_trustee_due, label: Owner Trustee}
  asset_reviewer: {fee: asset_reviewer_due, label: Asset Reviewer}
  a1: {label: Class A-1 Notes, balance: 111_000_000, rate: 3.832%, day_count: act/360, days: days_act,
       unpaid: compounds}
  a2a: {label: Class A-2a Notes, balance: 239_940_000, rate: 3.90%, day_count: 30/360, days: days_30_360,
        unpaid: compounds}
  a2b: {label: Class A-2b Notes, balance: 240_000_000, rate: a2b_coupon, day_count: act/360, days: days_act,
        unpaid: compounds}
  a3: {label: Class A-3 Notes, balance: 479_940_000, rate: 3.87%, day_count: 30/360, days: days_30_360,
       unpaid: compounds}
  a4: {label: Class A-4 Notes, balance: 78_860_000, rate: 3.94%, day_count: 30/360, days: days_30_360,
       unpaid: compounds}
  b: {label: Class B Notes, balance: 47_640_000, rate: 4.14%, day_count: 30/360, days: days_30_360, unpaid: compounds}
  c: {label: Class C Notes, balance: 52_620_000, rate: 4.29%, day_count: 30/360, days: days_30_360, unpaid: compounds}
  certificates: {residual: true, label: Certificates}

groups:
  advances: {pro_rata: [payment_advances, sales_advances]}
  trustees: {pro_rata: [indenture_trustee, calculation_agent, owner_trustee]}
  class_a_interest: {pro_rata: [a1.interest, a2a.interest, a2b.interest, a3.interest, a4.interest]}
  class_a_principal_accelerated:
    in_order: [a1.principal, {pro_rata: [a2a.principal, a2b.principal, a3.principal, a4.principal]}]
  note_principal:
    in_order:
      [a1.principal, {pro_rata: [a2a.principal, a2b.principal]}, a3.principal, a4.principal, b.principal, c.principal]

state:
  carryover:
    label: Principal Carryover
    clause: D4
    interpretation: The sources do not define it. It is taken as principal that fell due earlier and was not paid.
    opening: 0
    next: max(max(principal_target, first_allocation.due + second_allocation.due) - note_principal.paid, 0)

define:
  value: {value: round(value_end), label: Securitisation Value, clause: D1}
  class_a: {value: a1.opening + a2a.opening + a2b.opening + a3.opening + a4.opening, label: Class A Balance}
  notes: {value: class_a + b.opening + c.opening, label: Note Balance}
  principal_target:
    value: min(round(value_begin - value + carryover), notes)
    label: Fall in Value with Carryover
    clause: D4

triggers:
  accelerated: {when: acceleration_in_force, label: Acceleration}

waterfall:
  - label: Before acceleration
    clause: 8.04(a)
    unless: accelerated
    interpretation: >
      Section 8.04(c) adds a reserve draw to collections, but the sources do not say for which gap.
      This draws for items 1 to 8.
    steps:
      - {clause: 8.04(a)(1), text: the servicer's advances, pay: advances, from: [available, reserve]}
      - {clause: 8.04(a)(2), text: the servicing fee and its arrears, pay: servicer, from: [available, reserve]}
      - clause: 8.04(a)(3)
        text: rateably, interest on the Class A Notes, with arrears and interest on them
        pay: class_a_interest
        from: [available, reserve]
      - clause: 8.04(a)(4)
        text: principal, by as much as the Class A Notes exceed the securitisation value
        name: first_allocation
        move: max(class_a - value, 0)
        from: [available, reserve]
        into: principal
      - {clause: 8.04(a)(5), text: interest on the Class B Notes, pay: b.interest, from: [available, reserve]}
      - clause: 8.04(a)(6)
        text: principal, by as much as Classes A and B exceed that value, less the first allocation
        name: second_allocation
        move: max(class_a + b.opening - value - first_allocation.due, 0)
        from: [available, reserve]
        into: principal
      - {clause: 8.04(a)(7), text: interest on the Class C Notes, pay: c.interest, from: [available, reserve]}
      - clause: 8.04(a)(8)
        text: principal equal to the month's fall in value and any carryover, less the two earlier allocations
        name: regular_allocation
        move: max(principal_target - first_allocation.due - second_allocation.due, 0)
        from: [available, reserve]
        into: principal
      - clause: 8.04(a)(9)
        text: the reserve, up to its requirement, so long as any note is outstanding
        name: reserve_deposit
        top_up: reserve
        to: reserve_required
        from: available
        when: notes > 0
      - clause: 8.04(a)(10)
        text: rateably, overdue sums of the indenture trustee and the calculation agent
        pay: {pro_rata: [indenture_trustee, calculation_agent]}
        from: available
      - {clause: 8.04(a)(11), text: overdue sums of the owner trustee, pay: owner_trustee, from: available}
      - {clause: 8.04(a)(12), text: overdue sums of the asset reviewer, pay: asset_reviewer, from: available}
      - {clause: 8.04(a)(13), text: what is left goes to the certificates, pay: certificates, from: available}
      - clause: 8.04(e)(i)
        text: principal retires the classes in turn, with A-2a and A-2b sharing by balance
        pay: note_principal
        from: principal

  - label: After acceleration
    clause: 8.04(b)
    when: accelerated
    interpretation: The reserve is taken to stand behind items 1 to 6, and to be spent after collections.
    steps:
      - {clause: 8.04(b)(1), text: the servicer's advances, pay: advances, from: [available, reserve]}
      - {clause: 8.04(b)(2), text: the servicing fee and its arrears, pay: servicer, from: [available, reserve]}
      - clause: 8.04(b)(3)
        text: rateably, the trustees and the calculation agent
        pay: trustees
        from: [available, reserve]
      - {clause: 8.04(b)(4), text: overdue sums of the asset reviewer, pay: asset_reviewer, from: [available, reserve]}
      - {clause: 8.04(b)(5), text: interest on the Class A Notes, pay: class_a_interest, from: [available, reserve]}
      - clause: 8.04(b)(6)(a)
        text: after a default under 5.01(a), (b), (d) or (e), Class A principal, then each junior class in full
        unless: covenant_default
        pay: {in_order: [class_a_principal_accelerated, b.interest, b.principal, c.interest, c.principal]}
        from: [available, reserve]
      - clause: 8.04(b)(6)(b)
        text: after a default under 5.01(c), the junior classes' interest, then each class's principal
        when: covenant_default
        pay: {in_order: [b.interest, c.interest, class_a_principal_accelerated, b.principal, c.principal]}
        from: [available, reserve]
      - {clause: 8.04(b)(7), text: what is left goes to the certificates, pay: certificates, from: available}

  - clause: 8.04(d)
    text: a surplus in the reserve goes directly to the certificates
    name: reserve_release
    pay: certificates
    amount: max(reserve.balance - round(reserve_required), 0)
    from: reserve

ranking:
  - label: Before acceleration
    when: not accelerated
    order:
      [[payment_advances, sales_advances], servicer,
       [a1.interest, a2a.interest, a2b.interest, a3.interest, a4.interest],
       first_allocation, b.interest, second_allocation, c.interest, regular_allocation, certificates]
  - label: Collections before acceleration
    when: not accelerated
    from: available
    order: [regular_allocation, [indenture_trustee, calculation_agent], owner_trustee, asset_reviewer, certificates]
  - label: The reserve, while any note is outstanding
    when: not accelerated and notes > 0
    from: available
    order: [regular_allocation, reserve_deposit, trustees, asset_reviewer, certificates]
  - label: Principal before acceleration
    when: not accelerated
    order: [a1.principal, [a2a.principal, a2b.principal], a3.principal, a4.principal, b.principal, c.principal]
  - label: After a default under 5.01(a), (b), (d) or (e)
    when: accelerated and not covenant_default
    order:
      [advances, servicer, trustees, asset_reviewer, class_a_interest, a1.principal,
       [a2a.principal, a2b.principal, a3.principal, a4.principal], b.interest, b.principal, c.interest, c.principal,
       certificates]
  - label: After a default under 5.01(c)
    when: accelerated and covenant_default
    order:
      [advances, servicer, trustees, asset_reviewer, class_a_interest, b.interest, c.interest, a1.principal,
       [a2a.principal, a2b.principal, a3.principal, a4.principal], b.principal, c.principal, certificates]

properties:
  rankings_complete: {}
  # no_cash_left_behind is not claimed. The sources do not say when the reserve is released, so the spec keeps it
  # until the input for its requirement is zero.
  reserve_full_before_certificates:
    label: While notes are outstanding, the certificates are paid only if the reserve ends at its requirement
    whenever: certificates.paid > 0 and notes > 0 and not accelerated
    always: reserve.closing >= round(reserve_required)
  senior_notes_covered_before_certificates:
    label: The certificates are paid only if Classes A and B end within the securitisation value
    whenever: certificates.paid > 0
    always: a1.closing + a2a.closing + a2b.closing + a3.closing + a4.closing + b.closing <= value

reported:
  state: roll
  opening:
    a1: a1_opening
    a2a: a2a_opening
    a2b: a2b_opening
    a3: a3_opening
    a4: a4_opening
    b: b_opening
    c: c_opening
    reserve: reserve_opening
  lines:
    reserve_draw: reserve.paid - reserve_release.paid
    payment_advance_reimbursement: payment_advances.paid
    sales_advance_reimbursement: sales_advances.paid
    servicing_fee: servicer.paid
    a1_interest: a1.interest.paid
    a2a_interest: a2a.interest.paid
    a2b_interest: a2b.interest.paid
    a3_interest: a3.interest.paid
    a4_interest: a4.interest.paid
    b_interest: b.interest.paid
    c_interest: c.interest.paid
    total_interest: class_a_interest.paid + b.interest.paid + c.interest.paid
    a1_principal: a1.principal.paid
    a2a_principal: a2a.principal.paid
    a2b_principal: a2b.principal.paid
    a3_principal: a3.principal.paid
    a4_principal: a4.principal.paid
    b_principal: b.principal.paid
    c_principal: c.principal.paid
    total_principal: note_principal.paid
    trustee_amounts: trustees.paid + asset_reviewer.paid
    residual_released: certificates.paid
    reserve_closing: reserve.closing
    a1_closing: a1.closing
    a2a_closing: a2a.closing
    a2b_closing: a2b.closing
    a3_closing: a3.closing
    a4_closing: a4.closing
    b_closing: b.closing
    c_closing: c.closing

# Each example starts with 54,000,000 of notes. A month's fee is then 50,000, and its interest is 19,160 (A-1),
# 39,000 (A-2a), 20,000 (A-2b), 38,700 (A-3), 19,700 (A-4), 20,700 (B) and 21,450 (C): 178,710 in all.
examples:
  - name: The reserve covers regular principal, and is refilled ahead of the certificates
    date: 2026-09-15
    opening: &notes {a1: 6_000_000, a2a: 12_000_000, a2b: 6_000_000, a3: 12_000_000, a4: 6_000_000,
                     b: 6_000_000, c: 6_000_000, reserve: 9_243_511.13}
    inputs: &month {a2b_coupon: 4%, days_act: 30, value_begin: 60_000_000, value_end: 59_000_000}
    periods:
      - inputs: {total_collections: 1_000_000}
        expect: {reserve.paid: 228_710, a1.closing: 5_000_000, reserve.closing: 9_014_801.13, certificates.paid: 0}
      - inputs: {total_collections: 2_000_000, value_begin: 59_000_000, value_end: 58_000_000}
        expect:
          reserve_deposit.paid: 228_710
          certificates.paid: 546_606.66             # 2,000,000 - 49,166.67 - 175,516.67 - 1,000,000 - 228,710
  - name: With the reserve empty, unpaid principal is carried over
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {total_collections: 628_710}
        expect: {a1.principal.paid: 400_000, carryover.closing: 600_000}
      - inputs: {total_collections: 3_000_000, value_begin: 59_000_000, value_end: 58_000_000}
        expect: {a1.principal.paid: 1_600_000, carryover.closing: 0}
  - name: Class A shares a shortfall, and arrears earn interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {total_collections: 118_280}        # the fee, and half of Class A's 136,560
        expect: {a1.interest.paid: 9_580, a2a.interest.paid: 19_500, a4.interest.paid: 9_850, b.interest.paid: 0}
      - inputs: {total_collections: 1_000_000}
        expect: {a2a.interest.paid: 58_563.38}      # 39,000 + 19,500 + a month of 3.90% on 19,500
  - name: A fall in value puts Class A principal ahead of Class B interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {total_collections: 686_560, value_end: 41_000_000}
        expect:
          first_allocation.due: 1_000_000
          second_allocation.due: 6_000_000
          regular_allocation.due: 12_000_000
          a1.principal.paid: 500_000
          b.interest.paid: 0
  - name: After a payment default Class A is repaid first, until the acceleration is rescinded
    date: 2026-09-15
    opening: {<<: *notes, reserve: 1_000_000}
    inputs: *month
    periods:
      - inputs: {total_collections: 23_186_560, acceleration_in_force: true}
        expect: {a1.closing: 0, a2a.closing: 6_000_000, a4.closing: 3_000_000, b.paid: 0, reserve.closing: 0}
      - inputs: {total_collections: 500_000}
        expect: {accelerated: false, b.interest.paid: 41_471.42}   # 20,700 twice, and a month of 4.14% on 20,700
  - name: After a covenant default, junior interest comes first
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {total_collections: 1_238_710, acceleration_in_force: true, covenant_default: true,
                 owner_trustee_due: 10_000}
        expect: {owner_trustee.paid: 10_000, b.paid: 20_700, c.paid: 21_450, a1.principal.paid: 1_000_000}
