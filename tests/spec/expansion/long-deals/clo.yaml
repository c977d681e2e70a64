format: 1
name: CLO with reinvestment
rounding: {unit: 0.01}
calendar: {start: 2026-01-20, every: quarter}
tables:
  notes:
    a: {balance: 310_000_000, margin: 130bp, unpaid: null}
    b: {balance: 60_000_000, margin: 180bp, unpaid: null, oc: 121.6%}
    c: {balance: 30_000_000, margin: 220bp, unpaid: capitalises, oc: 115%}
    d: {balance: 30_000_000, margin: 320bp, unpaid: capitalises, oc: 108.5%}
    e: {balance: 20_000_000, margin: 600bp, unpaid: capitalises, oc: 104.5%}
  cohorts: [c1, c2, c3, c4, c5, c6, c7, c8, c9, c10, c11, c12, c13, c14, c15, c16, c17, c18, c19, c20, c21, c22, c23, c24]
parameters: {price: 99%, spread: 3.5%, recovery: 60%, reinvest_until: 18}
inputs:
  sofr: {min: 0, max: 15%}
  default_rate: {min: 0, max: 1}     # a quarter's
  prepay_rate: {min: 0, max: 1}
accounts: {interest: {}, principal: {}}
positions:
  senior_fee: {fee: par * 0.2% / 4}
  sub_fee: {fee: par * 0.3% / 4}
  for n in notes:
    <n>: {balance: <n.balance>, rate: sofr + <n.margin>, day_count: act/360, unpaid: <n.unpaid>}
  sellers: {residual: true}           # purchases have to be a "residual position"
  equity: {residual: true}
groups:
  notes: {in_order: [for n in notes: <n>.principal]}
state:
  for q in cohorts through c4: {<q>: {opening: 0, next: <q.next> * survive}}
  for q in cohorts after c4 before c24: {<q>: {opening: 25_000_000, next: <q.next> * survive}}
  c24: {opening: 25_000_000, next: "bought"}
define:
  par: sum(<q> for q in cohorts)
  defaulted: par * default_rate
  survive: (1 - default_rate) * (1 - prepay_rate)
  repaid: (par - defaulted) - (par - c1) * survive
  bought: sellers.paid / price
  adjusted: (par - c1) * survive + principal.balance + sum_last(defaulted, 2) * recovery
  reinvesting: period <= reinvest_until
triggers:
  for n in notes after a:
    oc_<n>: {cover: adjusted, of: sum(<m>.balance for m in notes through <n>), at_least: <n.oc>}
  diversion: {cover: adjusted, of: sum(<n>.balance for n in notes), at_least: 105.5%, when: reinvesting}
waterfall:
  - {receive: (par - defaulted) * (sofr + spread) * calendar.days / 360, into: interest}
  - {receive: "repaid + previous(previous(defaulted, 0), 0) * recovery", into: principal}
  - {test: [for n in notes after a: oc_<n>, diversion]}
  - {pay: {in_order: [senior_fee, a.interest, b.interest]}, from: [interest, principal]}
  - {pay: notes, amount: oc_b.cure, from: [interest, principal]}
  - for n in notes after b:
      - {pay: <n>.interest, from: interest}
      - {pay: notes, amount: oc_<n>.cure, from: [interest, principal]}
  - {move: "min(diversion.deficit, 50% * interest.balance)", from: interest, into: principal}
  - {pay: sub_fee, from: interest}
  - {pay: equity, from: interest}
  - {pay: sellers, from: principal, when: reinvesting and not oc_e}
  - {pay: {in_order: [notes, equity]}, from: principal}
properties:
  no_purchases_on_failure: {whenever: oc_e, always: sellers.paid == 0}
