format: 1
name: Heron Marine Trust (fictional)
agreement:
  file: prospectus.md
calendar: {start: 2026-01-15, first: 2026-02-15, every: month, clause: definition of Payment Date}
inputs:
  collections: {into: available, label: Collections}
  pool: {min: 0, label: Pool Balance}
accounts:
  available: {label: Available Funds}
  reserve: {carries: true, label: Reserve Account}
positions:
  servicer: {fee: pool * 1% / 12, label: Servicing Fee}
  notes: {balance: 1_000_000, rate: 6%, day_count: 30/360, label: Notes, clause: "Interest, paragraph 1"}
  seller: {residual: true, label: Seller}
define:
  target: {value: 50_000, label: Reserve Target}
waterfall:
  - {clause: Priority of Payments (1), pay: servicer, from: available}
  - {clause: Priority of Payments (2), pay: notes.interest, from: [available, reserve], cites: Drawings}
  - {clause: Priority of Payments (3), top_up: reserve, to: target, from: available}
  - {clause: Priority of Payments (4), pay: notes.principal, from: available}
  - {clause: Priority of Payments (5), pay: seller, from: available}
