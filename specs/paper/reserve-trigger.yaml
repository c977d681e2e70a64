format: 1
name: "Structure B: reserve and trigger"
description: >
  A reserve stands behind level debt service. The junior takes only what exceeds the reserve's target,
  and nothing in a period that opens with the reserve below its buffer.
credit: Scala and Monaco, A Computational Framework for Financial Structures, section 7.4.

parameters:
  debt_service: {value: 94, range: [0, 1_000_000], label: Debt Service}
  buffer: {value: 20, range: [0, 1_000_000], label: Buffer}
  reserve_target: {value: 40, range: [0, 1_000_000], label: Reserve Target}
  initial_reserve: {value: 40, range: [0, 1_000_000], label: Initial Reserve}

inputs:
  revenue: {into: reserve}        # revenue and the reserve are one pot

accounts:
  reserve: {opening: initial_reserve, carries: true, label: Reserve}

positions:
  senior: {fee: debt_service, unpaid: lapses, label: Senior}
  junior: {residual: true, label: Junior}

triggers:
  trap: {when: reserve.opening < buffer, label: Cash Trap}

waterfall:
  - {clause: 7.4(a), pay: senior, from: reserve}
  - clause: 7.4(b)
    pay: junior
    amount: max(reserve.balance - reserve_target, 0)
    from: reserve
    unless: trap

ranking:
  - order: [senior, junior]

properties:
  reserve_full_before_junior:
    label: The junior is paid only if the reserve ends the period at its target
    whenever: junior.paid > 0
    always: reserve.closing >= reserve_target
  path_monotonicity: {}
  path_monotonicity_across_triggers:
    expect: refuted
    because: >
      Slightly more revenue can keep the trap off, so that a later windfall is released to the junior at once.
      It is then not there for the senior when revenue fails, nor for the junior when the trap cures.

examples:
  - name: A reserve that opens below the buffer traps a windfall, which then pays the senior
    periods:
      - {inputs: {revenue: 73}, expect: {senior.paid: 94, reserve.closing: 19}}
      - {inputs: {revenue: 500}, expect: {junior.paid: 0, reserve.closing: 425}}
      - {inputs: {revenue: 0}, expect: {senior.paid: 94, junior.paid: 291}}
  - name: A reserve that opens at the buffer does not
    periods:
      - {inputs: {revenue: 74}, expect: {senior.paid: 94, reserve.closing: 20}}
      - {inputs: {revenue: 500}, expect: {junior.paid: 386, reserve.closing: 40}}
      - {inputs: {revenue: 0}, expect: {senior.paid: 40}}
      - {inputs: {revenue: 100}, expect: {senior.paid: 94, reserve.closing: 6}}
