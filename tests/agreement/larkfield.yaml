format: 1
name: Larkfield Equipment Trust 2026-1 (fictional)
description: >
  A fictional deal for the tutorial. Equipment loans of $10 million back two classes of notes and a certificate.
  A reserve stands behind the fees and Class A interest, and high arrears divert the certificate's cash to the notes.
currency: USD
agreement: larkfield.md
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2026-01-15, every: month}

parameters:
  servicing_rate: {value: 0.25%, label: Servicing Fee Rate}
  advance_rate: {value: 90%, range: [50%, 100%], label: Advance Rate}
  reserve_amount: {value: 150_000, range: [0, 1_000_000], label: Reserve Amount}
  delinquency_limit: {value: 5%, label: Delinquency Limit}

inputs:
  collections: {into: available, label: Collections}
  pool_begin: {min: 0, label: Opening Pool Balance}
  pool_end: {min: 0, label: Closing Pool Balance}
  delinquent: {min: 0, label: Loans in Arrears}
  expenses: {min: 0, default: 0, label: Enforcement Expenses}

accounts:
  available: {label: Available Funds}
  reserve: {opening: reserve_amount, carries: true, label: Reserve Account, clause: 3.1}

positions:
  trustee: {fee: 1_500, label: Trustee Fee}
  servicer: {fee: pool_begin * servicing_rate / 12, label: Servicing Fee}
  a: {balance: 8_000_000, rate: 4.80%, day_count: 30/360, label: Class A Notes, clause: 2.1}
  b:
    balance: 1_000_000
    rate: 7.20%
    day_count: 30/360
    label: Class B Notes
    clause: 2.2
    interpretation: Clause 1.2 carries unpaid interest forward but does not say that it earns interest. It earns none.
  enforcement_costs: {fee: expenses, label: Servicer Expenses}
  certificate: {residual: true, label: Certificate, clause: 2.3}

define:
  notes: {value: a.opening + b.opening, label: Note Balance}
  reserve_target:
    value: min(reserve_amount, notes)
    label: Reserve Target
    clause: 1.1
    text: the lesser of $150,000 and the principal of the Notes
  principal_due:
    value: max(notes - advance_rate * pool_end, 0)
    label: Principal Distribution Amount
    clause: 1.1
    text: the amount, if any, by which the principal of the Notes exceeds 90 per cent. of the Pool Balance

triggers:
  delinquency:
    when: delinquent > delinquency_limit * pool_end
    label: Delinquency Event
    clause: 4.1
    text: the loans in arrears ... exceed 5 per cent. of the Pool Balance

waterfall:
  - clause: 3.3
    text: release to Available Funds any amount by which the Reserve Account exceeds the Reserve Target
    move: max(reserve.balance - reserve_target, 0)
    from: reserve
    into: available
  - clause: 4.2(a)
    text: first, to the Trustee, a fee of $1,500
    pay: trustee
    from: [available, reserve]
  - clause: 4.2(b)
    text: second, to the Servicer, a fee equal to one-twelfth of 0.25 per cent. of the Pool Balance
    pay: servicer
    from: [available, reserve]
  - clause: 4.2(c)
    text: third, to the Class A Noteholders, the interest due on the Class A Notes
    pay: a.interest
    from: [available, reserve]
  - clause: 4.2(d)
    text: fourth, to the Class B Noteholders, the interest due on the Class B Notes
    pay: b.interest
    from: available
  - clause: 4.2(e)
    text: fifth, to the Reserve Account, the amount needed to bring its balance up to the Reserve Target
    name: refill
    top_up: reserve
    to: reserve_target
    from: available
  - clause: 4.2(f)
    text: sixth, the Principal Distribution Amount, in repayment of ... the Class A Notes ... and then ... the Class B Notes
    pay: {in_order: [a.principal, b.principal]}
    amount: principal_due
    from: available
  - clause: 4.2(g)
    text: seventh, while a Delinquency Event is continuing, all remaining amounts in repayment of the Notes
    pay: {in_order: [a.principal, b.principal]}
    from: available
    when: delinquency
  - clause: 4.2(h)
    text: eighth, to the Servicer, its out-of-pocket expenses of enforcing the loans
    pay: enforcement_costs
    from: available
  - clause: 4.2(i)
    text: ninth, the remainder to the holder of the Certificate
    pay: certificate
    from: available

ranking:
  - {clause: 4.2, order: [trustee, servicer, a.interest, b.interest, refill, enforcement_costs, certificate]}
  - {clause: 4.2(f), order: [a.principal, b.principal]}

properties:
  reserve_full_before_certificate:
    label: The Certificate is paid only if the Reserve Account is at its target
    whenever: certificate.paid > 0
    always: reserve.closing >= round(reserve_target)   # the range of reserve_amount has fractions of a cent
  delinquency_locks_out_certificate:
    label: During a Delinquency Event the Certificate gets nothing until the Notes are repaid
    whenever: delinquency and certificate.paid > 0
    always: a.closing + b.closing == 0

reported:
  lines:
    trustee_fee: trustee.paid
    servicing_fee: servicer.paid
    class_a_interest: a.interest.paid
    class_b_interest: b.interest.paid
    class_a_principal: a.principal.paid
    class_b_principal: b.principal.paid
    expenses_paid: enforcement_costs.paid
    certificate: certificate.paid
    class_a_balance: a.closing
    class_b_balance: b.closing
    reserve_balance: reserve.closing

examples:
  - name: A thin month draws on the reserve for Class A, but not for Class B
    clause: 3.2
    periods:
      - inputs: {collections: 20_000, pool_begin: 9_600_000, pool_end: 9_590_000, delinquent: 0}
        expect:
          servicer.paid: 2_000            # 9,600,000 x 0.25% / 12
          a.interest.paid: 32_000         # 8,000,000 x 4.80% / 12
          b.interest.shortfall: 6_000     # 1,000,000 x 7.20% / 12
          reserve.closing: 134_500        # 150,000 - (1,500 + 2,000 + 32,000 - 20,000)
          certificate.paid: 0
