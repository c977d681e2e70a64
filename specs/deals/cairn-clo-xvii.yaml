format: 1
name: Cairn CLO XVII DAC
description: >
  A European CLO, paid quarterly. Par and interest coverage tests divert cash to repay the notes in sequence, and
  Classes C to F defer interest that they are not paid. Principal proceeds make up what interest leaves unpaid.
credit: >
  Restated from the trustee's Note Valuation Report as of 8 January 2025, with margins from a machine extraction of the
  prospectus, both as copied in github.com/waafirio/loanwhiz. Clauses follow the report's lettering. The payment
  dates and business days are from the prospectus's own definitions.
currency: EUR
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2023-09-20
  first: 2024-04-18
  every: quarter
  end: 2036-10-18
  shift: modified_following
  centres: [TARGET, GB-ENG, IE, US-FED]
  cites: {first: definition of Payment Date, shift: definition of Payment Date, centres: definition of Business Day}
  interpretation: After a Frequency Switch Event, the deal pays every six months. This spec assumes that none occurs.

parameters:
  incentive_share: {value: 20%, range: [0, 1], label: Incentive Fee Share}
  closing_collateral:
    value: 404_100_000
    label: Collateral at Closing
    inferred: The sources do not give the closing collateral. For Article 6, it is taken to equal all the notes issued.
  subordinated_issued:
    value: 35_100_000
    label: Subordinated Notes Issued
    interpretation: >
      The sources do not say who holds the risk retention, or in what form. For Article 6, all the subordinated notes
      are assumed to be the interest retained. So the Article 6 result shows only that this class is large enough.

inputs:
  interest_account: {into: interest, label: Interest Account}
  principal_proceeds_for_waterfall: {into: principal, label: Principal Proceeds}
  interest_smoothing_amount: {min: 0, default: 0, label: Interest Smoothing Amount}
  euribor:
    column: euribor_3m_pct_inferred
    unit: percent
    min: -1.8%
    max: 25%
    label: Three-month Euribor
    inferred: The report gives only each class's whole rate. This is that rate less the class's margin.
    interpretation: The sources show no floor. Below this least value, Class A's coupon would be negative.
  actual_days: {column: days_act_inferred, default: calendar.days, min: 0, max: 220, label: Actual Days,
                inferred: &days Each class's day count is the one that gives its reported interest.}
  days_30_360: {column: days_30_360_inferred, default: calendar.days_30_360, min: 0, max: 220, label: 30/360 Days,
                inferred: *days}
  tax_1_due: &due {min: 0, default: 0}
  tax_2_due: *due
  issuer_profit_due: *due
  trustee_fees_due: *due
  admin_1_agent_bank_due: *due
  admin_2_corporate_trust_due: *due
  admin_3_rating_agency_due: *due
  admin_4_walkers_due: *due
  admin_5_other_bank_fees_due: *due
  admin_6_reporting_due: *due
  admin_7_manager_expenses_due: *due
  admin_8_accountants_due: *due
  admin_9_finsight_due: *due
  senior_mgmt_fee_due: *due
  sub_mgmt_fee_due: *due
  hedge_payments_due: *due
  defaulted_hedge_due: *due
  expense_reserve_topup: {min: 0, default: 0, label: Manager's Deposit to the Expense Reserve}
  enhancement_amount: {min: 0, default: 0, label: Manager's Deposit for Collateral Enhancement}
  special_redemption_amount: {min: 0, default: 0, label: Special Redemption Amount}
  late_reinvestment_amount: {min: 0, default: 0, label: Proceeds Reinvested after the Reinvestment Period}
  senior_expenses_limit:
    min: 0
    default: 10_000_000
    label: Senior Expenses Cap
    clause: D6
    interpretation: The sources do not give the cap. This default is set high enough not to bite.
  collateral_par: {min: 0, label: Collateral Par}
  principal_cash_trade_date: {default: 0, label: Principal Cash on a Trade Date Basis}
  defaulted_par: {min: 0, default: 0, label: Par of Defaulted Assets}
  defaulted_value: {min: 0, default: 0, label: Value Given to Defaulted Assets}
  discount_par: {min: 0, default: 0, label: Par of Discount Assets}
  discount_purchase_price: {min: 0, default: 0, label: Price of Discount Assets}
  excess_ccc_adjustment: {min: 0, default: 0, label: Excess CCC Haircut}
  ratings_unconfirmed: {type: flag, default: false, label: Ratings were not confirmed at the effective date}
  irr_threshold_reached:
    type: flag
    column: irr_threshold_reached_inferred
    default: false
    label: The subordinated notes have reached their IRR threshold
    interpretation: The sources do not give the threshold, so whether it has been reached is reported, not computed.

assume: interest_smoothing_amount <= interest_account

accounts:
  interest: {label: Interest Proceeds}
  principal: {label: Principal Proceeds}

positions:
  smoothing_account: {fee: interest_smoothing_amount, unpaid: lapses, label: Interest Smoothing Account}
  taxes: {fee: tax_1_due + tax_2_due, label: Taxes}
  issuer_profit: {fee: issuer_profit_due, label: Issuer's Profit}
  trustee: {fee: trustee_fees_due, label: Trustee}
  administration:
    label: Administrative Expenses
    fee: >
      admin_1_agent_bank_due + admin_2_corporate_trust_due + admin_3_rating_agency_due + admin_4_walkers_due
      + admin_5_other_bank_fees_due + admin_6_reporting_due + admin_7_manager_expenses_due + admin_8_accountants_due
      + admin_9_finsight_due
  expense_reserve: {fee: expense_reserve_topup, unpaid: lapses, label: Expense Reserve Account}
  senior_manager:
    fee: senior_mgmt_fee_due
    label: Senior Management Fee
    clause: D6
    interpretation: The sources give neither the rates nor the base of the management fees, so they are inputs.
  subordinated_manager: {fee: sub_mgmt_fee_due, label: Subordinated Management Fee}
  hedges: {fee: hedge_payments_due, label: Hedge Providers}
  defaulted_hedges: {fee: defaulted_hedge_due, label: Defaulted Hedge Providers}
  enhancement_account: {fee: enhancement_amount, unpaid: lapses, label: Collateral Enhancement Account}
  a: {label: Class A Notes, balance: 248_000_000, rate: euribor + 1.80%, day_count: act/360, days: actual_days}
  b1: {label: Class B-1 Notes, balance: 24_600_000, rate: euribor + 2.75%, day_count: act/360, days: actual_days}
  b2: {label: Class B-2 Notes, balance: 15_000_000, rate: 6.87%, day_count: 30/360, days: days_30_360}
  c: {label: Class C Notes, balance: 23_100_000, rate: euribor + 3.60%, day_count: act/360, days: actual_days,
      unpaid: compounds}
  d: {label: Class D Notes, balance: 26_500_000, rate: euribor + 5.30%, day_count: act/360, days: actual_days,
      unpaid: compounds}
  e: {label: Class E Notes, balance: 17_200_000, rate: euribor + 7.46%, day_count: act/360, days: actual_days,
      unpaid: compounds}
  f: {label: Class F Notes, balance: 14_600_000, rate: euribor + 9.64%, day_count: act/360, days: actual_days,
      unpaid: compounds}
  reinvestment: {residual: true, label: Reinvestment in Collateral}
  incentive_fee: {residual: true, label: Incentive Management Fee}
  subordinated: {residual: true, label: Subordinated Notes}

groups:
  class_b_interest: {pro_rata: [b1.interest, b2.interest]}
  deferrable_interest: {in_order: [c.interest, d.interest, e.interest, f.interest]}
  class_a_and_b_notes: {in_order: [a.principal, {pro_rata: [b1.principal, b2.principal]}]}
  class_a_to_c_notes: {in_order: [class_a_and_b_notes, c.principal]}
  class_a_to_d_notes: {in_order: [class_a_to_c_notes, d.principal]}
  class_a_to_e_notes: {in_order: [class_a_to_d_notes, e.principal]}
  rated_notes: {in_order: [class_a_to_e_notes, f.principal]}
  equity:
    shares:
      incentive_fee: if(irr_threshold_reached, incentive_share, 0)
      subordinated: if(irr_threshold_reached, 1 - incentive_share, 1)

caps:
  senior_expenses_cap: {limit: senior_expenses_limit, per: period, label: Senior Expenses Cap}

define:
  reinvesting: {value: calendar.scheduled_date <= 2028-04-18, label: Reinvestment Period}
  interest_proceeds:
    value: interest_account - interest_smoothing_amount
    label: Interest Proceeds
    clause: D2
    inferred: This gives the total that the report distributes.
  par_numerator:
    label: Adjusted Collateral Par
    clause: D3
    interpretation: >
      This is fixed for the date, so a cure paid from principal proceeds does not lower it. Deferred interest is not
      added to the balances that it is tested against.
    value: >
      collateral_par + principal_cash_trade_date - defaulted_par + defaulted_value
      - discount_par + discount_purchase_price - excess_ccc_adjustment
  cure_ab: {value: "max(par_ab.cure, cover_ab.cure)", label: Class A/B Cure Amount}
  cure_c: {value: "max(par_c.cure, cover_c.cure)", label: Class C Cure Amount}
  cure_d: {value: "max(par_d.cure, cover_d.cure)", label: Class D Cure Amount}

triggers:
  par_ab: {label: Class A/B Par Test, clause: D4, cover: par_numerator, of: class_a_and_b_notes.owed, at_least: 130.08%}
  par_c: {label: Class C Par Test, clause: D4, cover: par_numerator, of: class_a_to_c_notes.owed, at_least: 121.74%}
  par_d: {label: Class D Par Test, clause: D4, cover: par_numerator, of: class_a_to_d_notes.owed, at_least: 112.62%}
  par_e: {label: Class E Par Test, clause: D4, cover: par_numerator, of: class_a_to_e_notes.owed, at_least: 107.87%}
  par_f: {label: Class F Par Test, clause: D4, cover: par_numerator, of: rated_notes.owed, at_least: 103.90%,
          when: not reinvesting}
  reinvestment_oc: {label: Reinvestment OC Test, clause: D4, cover: par_numerator, of: rated_notes.owed,
                    at_least: 104.40%, when: reinvesting}
  cover_ab: {label: Class A/B Interest Coverage Test, clause: D5, when: period >= 2,
             cover: interest.balance, interest_on: [a, [b1, b2]], at_least: 120%}
  cover_c: {label: Class C Interest Coverage Test, clause: D5, when: period >= 2,
            cover: interest.balance, interest_on: [a, [b1, b2], c], at_least: 110%}
  cover_d: {label: Class D Interest Coverage Test, clause: D5, when: period >= 2,
            cover: interest.balance, interest_on: [a, [b1, b2], c, d], at_least: 105%}

waterfall:
  - label: Interest waterfall
    steps:
      - clause: D2
        text: the smoothing amount is set aside first
        interpretation: It is held outside this waterfall, and comes back as part of a later date's interest account.
        pay: smoothing_account
        from: interest
      - {clause: Interest A(i), name: item_a_i, text: taxes, pay: taxes, from: interest}
      - {clause: Interest A(ii), name: item_a_ii, text: the profit that the issuer keeps, pay: issuer_profit,
         from: interest}
      - {clause: Interest B, name: item_b, text: the trustee within the senior expenses cap, pay: trustee,
         within: senior_expenses_cap, from: interest}
      - {clause: Interest C, name: item_c, text: administrative expenses within the rest of that cap,
         pay: administration, within: senior_expenses_cap, from: interest}
      - {clause: Interest D, name: item_d, text: what the manager chooses to put in the expense reserve,
         pay: expense_reserve, from: interest}
      - {clause: Interest E, name: item_e, text: the senior management fee with VAT, pay: senior_manager, from: interest}
      - {clause: Interest F, name: item_f, text: the hedge providers, pay: hedges, from: interest}
      - {test: [cover_ab, cover_c, cover_d], text: interest cover is measured on what items A to F leave}
      - {clause: Interest G, name: item_g, text: interest on the Class A Notes, pay: a.interest, from: interest}
      - clause: Interest H
        text: interest on the Class B-1 and B-2 Notes
        interpretation: The report does not say how they share. They are taken to rank equally.
        pay: class_b_interest
        from: interest
      - {clause: Interest I, name: item_i, text: enough principal in sequence to pass the Class A/B tests,
         pay: class_a_and_b_notes, amount: cure_ab, from: interest}
      - {clause: Interest J, text: Class C's current interest, pay: c.current_interest, from: interest}
      - {clause: Interest K, text: Class C's deferred interest, pay: c.deferred_interest, from: interest}
      - {clause: Interest L, name: item_l, text: enough principal in sequence to pass the Class C tests,
         pay: class_a_to_c_notes, amount: cure_c, from: interest}
      - {clause: Interest M, text: Class D's current interest, pay: d.current_interest, from: interest}
      - {clause: Interest N, text: Class D's deferred interest, pay: d.deferred_interest, from: interest}
      - {clause: Interest O, name: item_o, text: enough principal in sequence to pass the Class D tests,
         pay: class_a_to_d_notes, amount: cure_d, from: interest}
      - {clause: Interest P, text: Class E's current interest, pay: e.current_interest, from: interest}
      - {clause: Interest Q, text: Class E's deferred interest, pay: e.deferred_interest, from: interest}
      - {clause: Interest R, name: item_r, text: enough principal in sequence to pass the Class E par test,
         pay: class_a_to_e_notes, amount: par_e.cure, from: interest}
      - {clause: Interest S, text: Class F's current interest, pay: f.current_interest, from: interest}
      - {clause: Interest T, text: Class F's deferred interest, pay: f.deferred_interest, from: interest}
      - {clause: Interest U, name: item_u, text: enough principal in sequence to pass the Class F par test,
         pay: rated_notes, amount: par_f.cure, from: interest}
      - {clause: Interest V, name: item_v, text: the rated notes in sequence while their ratings are unconfirmed,
         pay: rated_notes, when: ratings_unconfirmed, from: interest}
      - clause: Interest W
        name: item_w
        text: up to half of what is left becomes principal, until the reinvestment test passes
        move: min(50% * interest.balance, reinvestment_oc.deficit)
        from: interest
        into: principal
      - {clause: Interest X, name: item_x, text: the subordinated management fee with VAT, pay: subordinated_manager,
         from: interest}
      - {clause: Interest Y, name: item_y, text: the trustee beyond the cap, pay: trustee, from: interest}
      - {clause: Interest Z, name: item_z, text: administrative expenses beyond the cap, pay: administration,
         from: interest}
      - {clause: Interest AA, name: item_aa, text: termination payments to hedge providers in default,
         pay: defaulted_hedges, from: interest}
      - {clause: Interest BB, name: item_bb, text: what the manager chooses to set aside for collateral enhancement,
         pay: enhancement_account, when: reinvesting, from: interest}
      - clause: Interest CC
        text: the subordinated notes take the rest, less the incentive fee once they have reached their threshold
        interpretation: The fee's share is taken to include its VAT.
        pay: equity
        from: interest

  - label: Principal waterfall
    steps:
      - clause: Principal A
        text: whatever interest left unpaid of its items A to H
        name: senior_items
        pay:
          in_order:
            - taxes
            - issuer_profit
            - {pay: {in_order: [trustee, administration]}, within: senior_expenses_cap}
            - expense_reserve
            - senior_manager
            - hedges
            - a.interest
            - class_b_interest
        from: principal
      - {clause: Principal A, text: and of its item I, pay: class_a_and_b_notes, amount: cure_ab, from: principal}
      - clause: Principal B-M
        text: whatever interest left unpaid of its items J to U
        interpretation: >
          The report makes most of these depend on the class being the controlling class. That is read as applying to
          interest, not to cures, and as meaning that every class above has been repaid.
        steps:
          - {clause: Principal B, pay: c.current_interest, when: class_a_and_b_notes.owed == 0, from: principal}
          - {clause: Principal C, pay: c.deferred_interest, when: class_a_and_b_notes.owed == 0, from: principal}
          - {clause: Principal D, pay: class_a_to_c_notes, amount: cure_c, from: principal}
          - {clause: Principal E, pay: d.current_interest, when: class_a_to_c_notes.owed == 0, from: principal}
          - {clause: Principal F, pay: d.deferred_interest, when: class_a_to_c_notes.owed == 0, from: principal}
          - {clause: Principal G, pay: class_a_to_d_notes, amount: cure_d, from: principal}
          - {clause: Principal H, pay: e.current_interest, when: class_a_to_d_notes.owed == 0, from: principal}
          - {clause: Principal I, pay: e.deferred_interest, when: class_a_to_d_notes.owed == 0, from: principal}
          - {clause: Principal J, pay: class_a_to_e_notes, amount: par_e.cure, from: principal}
          - {clause: Principal K, pay: f.current_interest, when: class_a_to_e_notes.owed == 0, from: principal}
          - {clause: Principal L, pay: f.deferred_interest, when: class_a_to_e_notes.owed == 0, from: principal}
          - {clause: Principal M, pay: rated_notes, amount: par_f.cure, from: principal}
      - {clause: Principal N, text: whatever interest left unpaid of its item V, pay: rated_notes,
         when: ratings_unconfirmed, from: principal}
      - {clause: Principal O, text: any special redemption that the manager chooses, pay: rated_notes,
         amount: special_redemption_amount, from: principal}
      - clause: Principal P
        text: new collateral, which after the reinvestment period only some proceeds may buy
        interpretation: Cash that is kept for later purchases counts as reinvested.
        pay: reinvestment
        amount: if(reinvesting, principal.balance, late_reinvestment_amount)
        from: principal
      - clause: Principal Q
        text: after the reinvestment period, the rated notes in sequence
        interpretation: Redeeming a class includes its unpaid interest. Otherwise the subordinated notes could overtake it.
        pay:
          in_order:
            [class_a_and_b_notes, c.interest, c.principal, d.interest, d.principal, e.interest, e.principal, f.interest,
             f.principal]
        unless: reinvesting
        from: principal
      - clause: Principal R
        text: whatever interest left unpaid of its items X to BB
        name: junior_items
        interpretation: Item BB applies only while reinvesting, when item P leaves nothing, so it is left out.
        pay: {in_order: [subordinated_manager, trustee, administration, defaulted_hedges]}
        from: principal
      - {clause: Principal S, text: the rest is shared as under interest item CC, pay: equity, from: principal}

ranking:
  - label: Interest proceeds
    from: interest
    order:
      [smoothing_account, taxes, issuer_profit, item_b, item_c, expense_reserve, senior_manager, hedges, a.interest,
       [b1.interest, b2.interest], item_i, c.interest, item_l, d.interest, item_o, e.interest, item_r, f.interest,
       item_u, item_w, subordinated_manager, item_y, item_z, defaulted_hedges, equity]
  - {label: "Interest proceeds, while ratings are unconfirmed", when: ratings_unconfirmed, from: interest,
     order: [f.interest, item_u, item_v, item_w, subordinated_manager, item_y, item_z, defaulted_hedges, equity]}
  - {label: "Interest proceeds, while reinvesting", when: reinvesting, from: interest,
     order: [defaulted_hedges, item_bb, equity]}
  - label: Repayment of the notes
    order: [a.principal, [b1.principal, b2.principal], c.principal, d.principal, e.principal, f.principal]
  - label: Principal proceeds
    from: principal
    order: [taxes, issuer_profit, expense_reserve, senior_manager, hedges, a.interest, [b1.interest, b2.interest],
            rated_notes, subordinated_manager, defaulted_hedges, equity]
  - label: Interest on Classes C to F, out of principal proceeds   # the order among the four classes is not promised
    from: principal
    order: [senior_items, deferrable_interest, junior_items, equity]
  - {label: Reinvestment, from: principal, order: [senior_items, reinvestment]}

properties:
  rankings_complete: {}
  no_cash_left_behind: {}
  monotonicity:
    expect: refuted
    because: >
      While an interest coverage test fails, more interest means a smaller cure, so the notes are repaid less. A class
      that the cure would have redeemed then still controls, and principal does not cover the next class's interest.
  incentive_fee_only_after_threshold:
    label: No incentive fee is paid before the subordinated notes reach their threshold
    whenever: not irr_threshold_reached
    always: incentive_fee.paid == 0
  senior_par_test_met_before_equity:
    label: The subordinated notes are paid only if the Class A/B par test passes after the date's payments
    whenever: subordinated.paid > 0
    always: class_a_and_b_notes.owed == 0 or par_numerator >= 130.08% * class_a_and_b_notes.owed
  no_deferral_while_equity_is_paid:
    label: The subordinated notes are paid only if no class is left with deferred interest
    whenever: subordinated.paid > 0
    always: c.interest.owed + d.interest.owed + e.interest.owed + f.interest.owed == 0
  senior_expenses_within_cap:
    label: Expenses paid ahead of the notes never exceed the cap
    always: senior_expenses_cap.used <= senior_expenses_cap.limit

regulation:
  retention: {retained: subordinated_issued, exposures: closing_collateral}

reported:
  state: reset
  lines:
    interest_proceeds: interest_proceeds
    A_i_taxes: item_a_i.paid
    A_ii_issuer_profit: item_a_ii.paid
    B_trustee: item_b.paid
    C_admin_expenses: item_c.paid
    D_expense_reserve: item_d.paid
    E_senior_mgmt_fee: item_e.paid
    F_hedge: item_f.paid
    G_class_a_interest: item_g.paid
    H_class_b1_interest: b1.interest.paid
    H_class_b2_interest: b2.interest.paid
    I_ab_cure: item_i.paid
    J_class_c_interest: c.current_interest.paid
    K_class_c_deferred: c.deferred_interest.paid
    L_c_cure: item_l.paid
    M_class_d_interest: d.current_interest.paid
    N_class_d_deferred: d.deferred_interest.paid
    O_d_cure: item_o.paid
    P_class_e_interest: e.current_interest.paid
    Q_class_e_deferred: e.deferred_interest.paid
    R_e_cure: item_r.paid
    S_class_f_interest: f.current_interest.paid
    T_class_f_deferred: f.deferred_interest.paid
    U_f_cure: item_u.paid
    V_rating_event: item_v.paid
    W_reinvestment_diversion: item_w.paid
    X_sub_mgmt_fee: item_x.paid
    Y_trustee_over_cap: item_y.paid
    Z_admin_over_cap: item_z.paid
    AA_defaulted_hedge: item_aa.paid
    BB_collateral_enhancement: item_bb.paid
    CC_subordinated_notes: subordinated.paid
    CC_incentive_fee: incentive_fee.paid
    par_numerator: par_numerator
    par_ab_pct: {value: "round(par_ab.ratio, 0.01%)", unit: percent}
    par_c_pct: {value: "round(par_c.ratio, 0.01%)", unit: percent}
    par_d_pct: {value: "round(par_d.ratio, 0.01%)", unit: percent}
    par_e_pct: {value: "round(par_e.ratio, 0.01%)", unit: percent}
    par_f_pct: {value: "round(par_f.ratio, 0.01%)", unit: percent}
    reinvestment_oc_pct: {value: "round(reinvestment_oc.ratio, 0.01%)", unit: percent}
    ic_numerator: cover_ab.numerator
    ic_ab_pct: {value: "round(cover_ab.ratio, 0.01%)", unit: percent}
    ic_c_pct: {value: "round(cover_c.ratio, 0.01%)", unit: percent}
    ic_d_pct: {value: "round(cover_d.ratio, 0.01%)", unit: percent}

# With Euribor at 3.2% for 90 days, a quarter's interest is 3,100,000 (A), 365,925 (B-1), 257,625 (B-2), 392,700 (C),
# 563,125 (D), 458,380 (E) and 468,660 (F): 5,606,415 in all.
examples:
  - name: A failed Class E par test is cured exactly, and half of the rest is reinvested
    date: 2025-04-22
    inputs: &quarter {euribor: 3.2%, actual_days: 90, collateral_par: 400_000_000, principal_proceeds_for_waterfall: 0}
    periods:
      # This par supports 354,000,000 of Classes A to E at 107.87%, and 354,400,000 is outstanding.
      - inputs: {interest_account: 7_006_415, collateral_par: 381_859_800}
        expect: {par_d: false, par_e: true, item_r.paid: 400_000, a.closing: 247_600_000, f.interest.paid: 468_660,
                 reinvestment.paid: 500_000, subordinated.paid: 500_000}
  - name: A failed interest coverage test takes both pots, and Class C defers
    date: 2025-04-22
    inputs: *quarter
    periods:
      # At 120% this covers 31,000 too little interest, which is a quarter's interest on 2,480,000 of Class A.
      - inputs: {interest_account: 4_431_060, principal_proceeds_for_waterfall: 1_000_000}
        expect: {item_i.due: 2_480_000, item_i.paid: 707_510, a.principal.paid: 1_707_510, c.paid: 0,
                 reinvestment.paid: 0}
      - inputs: {interest_account: 10_000_000}
        expect: {c.current_interest.paid: 399_375.90, c.deferred_interest.paid: 392_700}   # 392,700 earns 1.7%
  - name: Principal proceeds make up a shortfall of senior interest
    date: 2025-04-22
    inputs: *quarter
    periods:
      - inputs: {interest_account: 3_000_000, principal_proceeds_for_waterfall: 411_775}
        expect: {a.interest.paid: 3_100_000, b1.interest.paid: 182_962.50, b2.interest.paid: 128_812.50, c.paid: 0}
  - name: Expenses above the cap wait until items Y and Z
    date: 2025-04-22
    inputs: *quarter
    periods:
      - inputs: {interest_account: 6_000_000, senior_expenses_limit: 100_000, trustee_fees_due: 30_000,
                 admin_1_agent_bank_due: 120_000}
        expect: {item_b.paid: 30_000, item_c.paid: 70_000, item_z.paid: 50_000, subordinated.paid: 243_585}
  - name: After the reinvestment period principal repays Class A, and past the threshold the manager takes a fifth
    date: 2028-07-18
    inputs: *quarter
    periods:
      - inputs: {interest_account: 6_606_415, principal_proceeds_for_waterfall: 10_000_000, irr_threshold_reached: true}
        expect: {a.closing: 238_000_000, reinvestment.paid: 0, incentive_fee.paid: 200_000, subordinated.paid: 800_000}
  - name: After the reinvestment period the Class F test applies, and principal finishes its cure
    date: 2028-07-18
    inputs: *quarter
    periods:
      # This par supports 368,000,000 of rated notes at 103.90%, and 369,000,000 is outstanding.
      - inputs: {interest_account: 6_006_415, principal_proceeds_for_waterfall: 1_000_000, collateral_par: 382_352_000}
        expect: {par_e: false, item_u.due: 1_000_000, item_u.paid: 400_000, a.principal.paid: 1_400_000,
                 subordinated.paid: 0}
