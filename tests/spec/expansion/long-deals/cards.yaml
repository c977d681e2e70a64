format: 1
name: Card master trust, two series
rounding: {unit: 0.01}
calendar: {start: 2026-01-15, every: month}
tables:
  series:
    x: {senior: 450_000_000, junior: 50_000_000, size: 500_000_000, revolves_until: 24, expected_final: 36}
    y: {senior: 270_000_000, junior: 30_000_000, size: 300_000_000, revolves_until: 48, expected_final: 60}
inputs:
  finance_charges: {into: fc}
  principal_collections: {into: prin}
  receivables: {min: 0}
  defaults: {min: 0}
accounts:
  fc: {}
  prin: {}
  shared_fc: {}
  shared_prin: {}
  for s in series:
    <s>_fc: {}
    <s>_prin: {}
    <s>_pfa: {carries: true}
positions:
  transferor: {residual: true}
  for s in series:
    <s>_servicer: {fee: <s>_invested * 2% / 12}
    <s>_a: {balance: <s.senior>, rate: 4.5%, day_count: 30/360, unpaid: compounds}
    <s>_b: {balance: <s.junior>, rate: 5.5%, day_count: 30/360, unpaid: compounds}
ledgers:
  for s in series:
    <s>_charge_offs: {}
state:
  for s in series:
    <s>_fixed: {opening: <s.size>, next: "if(<s>_revolving, <s>_invested, <s>_fixed)"}
define:
  total_invested: sum(<s>_invested for s in series)
  fc_base: max(receivables, total_invested, 1)
  prin_base: max(receivables, sum(<s>_numerator for s in series), 1)
  for s in series:
    <s>_invested: max(<s>_a.opening + <s>_b.opening - <s>_pfa.opening - <s>_charge_offs.opening, 0)
    <s>_numerator: if(<s>_invested > 0, if(<s>_revolving, <s>_invested, <s>_fixed), 0)
    <s>_revolving: period <= <s.revolves_until> and not <s>_early
    <s>_defaults: defaults * <s>_invested / fc_base
    <s>_xs: (finance_charges - defaults) * <s>_invested / fc_base - <s>_servicer.accrued - <s>_a.interest.accrued - <s>_b.interest.accrued
    <s>_need: max(min(if(<s>_early, <s.size>, <s.size> / 12 * max(period - <s.revolves_until>, 0)), <s>_a.balance + <s>_b.balance - <s>_charge_offs.balance) - <s>_pfa.balance, 0)
triggers:
  for s in series:
    <s>_early: {when: "(period >= 3 and sum_last(<s>_xs, 3) < 0) or (period > <s.expected_final> and <s>_a.opening + <s>_b.opening > 0) or receivables < 104% * total_invested", cures: false}
waterfall:
  - for s in series:
      - {move: finance_charges * <s>_invested / fc_base, from: fc, into: <s>_fc}
      - {move: principal_collections * <s>_numerator / prin_base, from: prin, into: <s>_prin}
      - {write_down: <s>_defaults, against: <s>_charge_offs}
      - {pay: {in_order: [<s>_a.interest, <s>_servicer, <s>_b.interest]}, from: <s>_fc}
      - {clear: <s>_charge_offs, from: <s>_fc, into: <s>_prin}
      - {move: all, from: <s>_fc, into: shared_fc}
  - for s in series:
      - {pay: {in_order: [<s>_a.interest, <s>_servicer, <s>_b.interest]}, from: shared_fc}
      - {clear: <s>_charge_offs, from: shared_fc, into: <s>_prin}
      - {move: <s>_need, from: <s>_prin, into: <s>_pfa}
      - {move: all, from: <s>_prin, into: shared_prin}
  - {pay: {pro_rata: [for s in series: {pay: <s>_pfa, amount: <s>_need}]}, from: shared_prin}
  - for s in series:
      - {pay: {in_order: [<s>_a.principal, <s>_b.principal]}, from: <s>_pfa, when: <s>_early or period >= <s.expected_final>}
  - {pay: transferor, from: [fc, prin, shared_fc, shared_prin]}
properties:
  nothing_while_revolving: {whenever: x_revolving, always: x_a.principal.paid == 0}
