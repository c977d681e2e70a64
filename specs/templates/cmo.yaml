# A mortgage pass-through cut into a PAC, a sequential support class and a Z. Change the figures, then run
# `contractspec check` and `contractspec prove` on this file.
format: 1
name: CMO with PAC, sequential and Z classes
description: >
  Principal keeps the PAC on its schedule. The excess retires Class A and then Class Z, whose interest is added to its
  balance, and paid out as principal, for as long as Class A is outstanding.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2026-01-25, every: month}

parameters:
  coupon: {value: 6%, label: Coupon}

inputs:
  pool_interest: {into: interest, label: Pool Interest}
  pool_principal: {into: principal, label: Pool Principal}

accounts:
  interest: {label: Interest Account}
  principal: {label: Principal Account}

positions:
  pac: {balance: 6_000_000, rate: coupon, day_count: 30/360, label: PAC Class}
  a: {balance: 3_000_000, rate: coupon, day_count: 30/360, label: Class A}
  z: {balance: 1_000_000, rate: coupon, day_count: 30/360, unpaid: capitalises, label: Class Z}
  residual: {residual: true, label: Residual Class}

schedules:
  planned_balance:                      # a target balance, so that a missed instalment is made up without more ado
    label: Planned Balance
    by_period: [5_500_000, 5_000_000, 4_500_000, 4_000_000, 3_500_000, 3_000_000,
                2_500_000, 2_000_000, 1_500_000, 1_000_000, 500_000, 0]

triggers:
  accreting: {when: a.opening > 0, label: Class Z Accretes}

waterfall:
  - {clause: 1, text: interest on the PAC and Class A, pay: {pro_rata: [pac.interest, a.interest]}, from: interest}
  - when: accreting
    steps:                              # Class Z's interest stays unpaid, and so joins its balance at the close
      - {clause: 2(a), text: Class Z's interest becomes principal, name: accretion, move: z.interest.due,
         from: interest, into: principal}
    otherwise:
      - {clause: 2(b), text: interest on Class Z, pay: z.interest, from: interest}
  - {clause: 3, text: the PAC down to its planned balance, name: scheduled, pay: pac.principal,
     amount: "max(pac.balance - planned_balance, 0)", from: principal}
  - clause: 4
    text: Class A, then Class Z with what it has just accreted, then the PAC regardless of its schedule
    pay: {in_order: [a.principal, z.principal, z.interest, pac.principal]}
    from: principal
  - {clause: 5, text: the residual class takes what is left, pay: residual, from: [interest, principal]}

ranking:
  - order: [scheduled, a.principal, z.principal]
  - {from: interest, order: [[pac.interest, a.interest], accretion, residual], when: accreting}
  - {from: interest, order: [[pac.interest, a.interest], z.interest, residual], when: not accreting}
  - {from: principal, order: [a.principal, z.principal, z.interest, residual]}
  - {from: principal, order: [pac.principal, residual]}

properties:
  rankings_complete: {}
  no_cash_left_behind: {}
  pac_protected:
    label: The PAC is repaid ahead of its schedule only once its support is gone
    whenever: pac.principal.paid > 0 and pac.closing < planned_balance
    always: a.closing == 0 and z.closing == 0

examples:
  - name: Slow principal goes to the PAC, which catches up before Class A is paid
    periods:
      - inputs: {pool_interest: 50_000, pool_principal: 300_000}
        expect: {pac.principal.paid: 305_000, a.principal.paid: 0, z.closing: 1_005_000}
      - inputs: {pool_interest: 48_500, pool_principal: 1_000_000}
        expect: {pac.closing: 5_000_000, a.principal.paid: 310_025, z.closing: 1_010_025, residual.paid: 0}
  - name: Fast principal retires the support, and then breaks the schedule
    periods:
      - inputs: {pool_interest: 50_000, pool_principal: 5_000_000}
        expect: {a.closing: 0, z.closing: 0, pac.closing: 5_000_000}
