format: 1
name: Eight-class auto deal
description: An invented deal of a billion dollars, for benchmarks and tests.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2026-01-15, every: month}

parameters:
  reserve_target: 5_000_000
  cushion: 10_000_000

inputs:
  collections: {into: available}
  pool: {min: 0}

accounts:
  available: {}
  reserve: {opening: reserve_target, carries: true}

positions:
  servicer: {fee: pool * 1% / 12}
  a1: {balance: 200_000_000, rate: 4.1%, day_count: 30/360}
  a2: {balance: 300_000_000, rate: 4.25%, day_count: 30/360}
  a3: {balance: 270_000_000, rate: 4.35%, day_count: 30/360}
  a4: {balance: 90_000_000, rate: 4.47%, day_count: 30/360}
  b: {balance: 50_000_000, rate: 4.68%, day_count: 30/360}
  c: {balance: 40_000_000, rate: 4.88%, day_count: 30/360}
  d: {balance: 30_000_000, rate: 5.22%, day_count: 30/360}
  e: {balance: 20_000_000, rate: 6.5%, day_count: 30/360}
  certificate: {residual: true}

define:
  class_a: a1.opening + a2.opening + a3.opening + a4.opening
  notes: class_a + b.opening + c.opening + d.opening + e.opening

triggers:
  turbo: {when: pool < class_a, cures: false}

waterfall:
  - {pay: servicer, from: [available, reserve]}
  - {pay: {pro_rata: [a1.interest, a2.interest, a3.interest, a4.interest]}, from: [available, reserve]}
  - {pay: {in_order: [b.interest, c.interest, d.interest, e.interest]}, from: available}
  - {top_up: reserve, to: reserve_target, from: available}
  - pay:
      in_order: [a1.principal, a2.principal, a3.principal, a4.principal,
                 b.principal, c.principal, d.principal, e.principal]
    amount: if(turbo, notes, max(notes + cushion - pool, 0))
    from: available
  - {pay: certificate, from: available}
