format: 1
name: Subprime HE Trust 2006-1 (invented)
currency: USD
rounding: {unit: 0.01}
calendar: {start: 2006-06-25, every: month, shift: following, centres: US}
tables:
  loan_groups: [1, 2]
  notes:
    a1: {balance: 316_000_000, margin: 14bp, step_up: 2, cap: cap1}
    a2a: {balance: 200_000_000, margin: 5bp, step_up: 2, cap: cap2}
    a2b: {balance: 90_000_000, margin: 10bp, step_up: 2, cap: cap2}
    a2c: {balance: 130_000_000, margin: 15bp, step_up: 2, cap: cap2}
    a2d: {balance: 54_000_000, margin: 24bp, step_up: 2, cap: cap2}
    m1: {balance: 38_000_000, margin: 28bp, step_up: 1.5, cap: cap_m, target: 65.6%}
    m2: {balance: 34_000_000, margin: 30bp, step_up: 1.5, cap: cap_m, target: 72.4%}
    m3: {balance: 20_000_000, margin: 33bp, step_up: 1.5, cap: cap_m, target: 76.4%}
    m4: {balance: 18_000_000, margin: 38bp, step_up: 1.5, cap: cap_m, target: 80.0%}
    m5: {balance: 17_000_000, margin: 41bp, step_up: 1.5, cap: cap_m, target: 83.4%}
    m6: {balance: 16_000_000, margin: 47bp, step_up: 1.5, cap: cap_m, target: 86.6%}
    m7: {balance: 15_000_000, margin: 85bp, step_up: 1.5, cap: cap_m, target: 89.6%}
    m8: {balance: 13_000_000, margin: 105bp, step_up: 1.5, cap: cap_m, target: 92.2%}
    m9: {balance: 10_000_000, margin: 190bp, step_up: 1.5, cap: cap_m, target: 94.2%}
parameters:
  cutoff: 1_000_000_000
  oc_initial: 2.9%
  oc_floor: 0.5%
  swap_rate: 5.3%
inputs:
  libor: {min: 0, max: 20%}
  for g in loan_groups:
    int<g>: {into: i<g>}
    prin<g>: {into: p<g>}
    begin<g>: {min: 0, max: 1_000_000_000}
    end<g>: {min: 0, max: 1_000_000_000}
    wac<g>: {min: 0, max: 20%}
  losses: {min: 0}
  subsequent_recoveries: {min: 0, default: 0}
  dq60: {min: 0}
accounts: {i1: {}, i2: {}, p1: {}, p2: {}, principal: {}, excess: {}, swap_account: {}}
schedules:
  swap_notional: {by_period: [971000000, 937015000, 904219475, 872571793, 842031781, 812560668, 784121045, 756676808, 730193120, 704636361, 679974088, 656174995, 633208870, 611046560, 589659930, 569021833, 549106069, 529887356, 511341299, 493444353, 476173801, 459507718, 443424948, 427905075, 412928397, 398475903, 384529246, 371070723, 358083247, 345550334, 333456072, 321785110, 310522631, 299654339, 289166437, 279045612, 269279015, 259854250, 250759351, 241982774, 233513377, 225340408, 217453494, 209842622, 202498130, 195410695, 188571321, 181971325, 175602329, 169456247, 163525278, 157801894, 152278827, 146949068, 141805851, 136842646, 132053154, 127431293, 122971198, 118667206, 0]}
  loss_limit: {by_period: [100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 100.000%, 1.400%, 1.546%, 1.692%, 1.837%, 1.983%, 2.129%, 2.275%, 2.421%, 2.567%, 2.712%, 2.858%, 3.004%, 3.150%, 3.296%, 3.442%, 3.587%, 3.733%, 3.879%, 4.025%, 4.171%, 4.317%, 4.463%, 4.608%, 4.754%, 4.900%, 5.017%, 5.133%, 5.250%, 5.367%, 5.483%, 5.600%, 5.717%, 5.833%, 5.950%, 6.067%, 6.183%, 6.300%, 6.362%, 6.425%, 6.487%, 6.550%, 6.612%, 6.675%, 6.737%, 6.800%, 6.862%, 6.925%, 6.987%, 7.050%]}
positions:
  swap: {fee: "max(swap_net, 0)"}
  for n in notes:
    <n>: {balance: <n.balance>, rate: "min(<n>_formula, <n.cap>)", day_count: act/360, unpaid: compounds}
    <n>_cf: {fee: "(<n>.opening * max(<n>_formula - <n.cap>, 0) + <n>_cf.arrears * <n>_formula) * calendar.days / 360"}
  ce: {residual: true}
groups:
  a2_int: {pro_rata: [for n in notes where cap is cap2: <n>.interest]}
  a_int: {pro_rata: [for n in notes before m1: <n>.interest]}
  m_int: {in_order: [for n in notes from m1: <n>.interest]}
  a2_prin: {in_order: [for n in notes where cap is cap2: <n>.principal]}
  m_prin: {in_order: [for n in notes from m1: <n>.principal]}
  carry_forwards: {in_order: [{pro_rata: [for n in notes before m1: <n>_cf]}, for n in notes from m1: <n>_cf]}
state:
  cum_loss: {opening: 0, next: cum_loss + losses - subsequent_recoveries}
  last_target: {opening: oc_initial * cutoff, next: oc_target}
define:
  pool_begin: begin1 + begin2
  pool_end: end1 + end2
  step_up: pool_begin < 10% * cutoff
  swap_net: swap_notional * (swap_rate * 30 - libor * calendar.days) / 360
  swap_drag: if(pool_begin > 0, 12 * max(swap_net, 0) / pool_begin, 0)
  for g in loan_groups:
    cap<g>: max(wac<g> - swap_drag, 0) * 30 / calendar.days
  sub1: max(begin1 - a1.opening, 0)
  sub2: max(begin2 - a2_prin.opening, 0)
  cap_m: if(sub1 + sub2 > 0, (cap1 * sub1 + cap2 * sub2) / (sub1 + sub2), min(cap1, cap2))
  for n in notes:
    <n>_formula: libor + <n.margin> * if(step_up, <n.step_up>, 1)
  a_open: sum(<n>.opening for n in notes before m1)
  a_now: sum(<n>.balance for n in notes before m1)
  notes_open: sum(<n>.opening for n in notes)
  notes_now: sum(<n>.balance for n in notes)
  remit: prin1 + prin2
  dq_now: if(pool_end > 0, dq60 / pool_end, 0)
  enhancement: if(pool_end > 0, (pool_end - max(a_open - remit, 0)) / pool_end, 1)
  trigger_event: dq_trigger or loss_trigger
  oc_target: if(not stepdown, oc_initial * cutoff, if(trigger_event, last_target, max(min(2 * oc_initial * pool_end, oc_initial * cutoff), oc_floor * cutoff)))
  total_due: min(max(notes_open - max(pool_end - oc_target, 0), 0), notes_open)
  shifting: stepdown and not trigger_event
  share1: if(remit > 0, prin1 / remit, 40%)
  floor_target: max(pool_end - oc_floor * cutoff, 0)
  senior_due: if(shifting, min(pda.paid, max(a_open - min(58% * pool_end, floor_target), 0)), min(pda.paid, a_open))
triggers:
  stepdown: {when: a_open == 0 or (period >= 37 and enhancement >= 42%), cures: false}
  dq_trigger: {when: "sum_last(dq_now, 3) / 3 > 38% * enhancement"}
  loss_trigger: {when: cum_loss + losses - subsequent_recoveries > loss_limit * cutoff}
waterfall:
  - {clause: 4.1(a), receive: "max(-swap_net, 0)", into: swap_account}
  - {clause: 4.1(b), pay: swap, amount: "if(pool_begin > 0, swap.due * begin1 / pool_begin, 0)", from: i1}
  - {clause: 4.1(c), pay: swap, from: [i2, i1, p2, p1]}
  - {clause: 4.2(a), pay: a1.interest, from: i1}
  - {clause: 4.2(b), pay: a2_int, from: [i2, i1]}
  - {clause: 4.2(c), pay: a1.interest, from: i2}
  - {clause: 4.2(d), pay: m_int, from: [i1, i2]}
  - {clause: 4.2(e), pay: {in_order: [a_int, m_int]}, from: swap_account}
  - {clause: 4.3(a), move: all, from: i1, into: excess}
  - {clause: 4.3(b), move: all, from: i2, into: excess}
  - {clause: 4.3(c), name: pda, move: total_due, from: [p1, p2, excess, swap_account], into: principal}
  - {clause: 4.4(a), name: sen, pay: a1.principal, amount: senior_due * share1, from: principal}
  - {clause: 4.4(b), name: sen, pay: a2_prin, amount: "max(round(senior_due) - sen.paid, 0)", from: principal}
  - {clause: 4.4(c), name: sen, pay: a1.principal, amount: "max(round(senior_due) - sen.paid, 0)", from: principal}
  - when: shifting
    steps:
      - for n in notes from m1:
          clause: 4.5(<n>)
          pay: <n>.principal
          down_to: min(<n.target> * pool_end, floor_target) - sum(<m>.balance for m in notes before <n>)
          from: principal
    otherwise:
      - {clause: 4.6, pay: m_prin, from: principal}
  - {clause: 4.7(principal), move: all, from: principal, into: excess}
  - {clause: 4.7(p1), move: all, from: p1, into: excess}
  - {clause: 4.7(p2), move: all, from: p2, into: excess}
  - {clause: 4.8, write_up: subsequent_recoveries, against: {in_order: [for n in notes from m1: <n>]}}
  - for n in notes from m1:
      - clause: 4.9(<n>)(i)
        name: <n>_back
        write_up: min(<n>.written_down, excess.balance + swap_account.balance)
        against: <n>
      - {clause: 4.9(<n>)(ii), pay: <n>.principal, amount: <n>_back.paid, from: [excess, swap_account]}
  - {clause: 4.10, pay: carry_forwards, from: [excess, swap_account]}
  - {clause: 4.11, pay: ce, from: [excess, swap_account]}
  - {clause: 4.12, write_down: "max(notes_now - pool_end, 0)", against: {in_order: [for n in notes from m1 reversed: <n>]}}
ranking:
  - order: [swap, [for n in notes before m1: <n>.interest], for n in notes from m1: <n>.interest]
properties:
  mezz_locked_out: {whenever: not shifting and m1.principal.paid > m1_back.paid, always: a_now == 0}
  oc_met_before_ce: {whenever: ce.paid > 0, always: pda.shortfall == 0}
  losses_bottom_up: {whenever: m1.written_down > previous(m1.written_down), always: m2.closing == 0}
  can_step_down: {reachable: shifting}
