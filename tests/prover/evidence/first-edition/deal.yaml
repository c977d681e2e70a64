# The first release proved every property of this deal but the last. proofs/ is the evidence that it wrote.
format: 1
name: Proved by the first release
inputs:
  receipts: {into: principal, max: 100}
  notice: {type: flag}
assume: receipts >= 30 * period
accounts: {principal: {}}
positions: {a: {balance: 900}, b: {balance: 100}, seller: {residual: true}}
waterfall:
  - {clause: 1, pay: {in_order: [a.principal, b.principal]}, amount: 1, from: principal, unless: notice}
  - {clause: 2, pay: seller, from: principal}
ranking: [{order: [a.principal, b.principal]}]
regulation: {enforcement: notice, seniority: [a, b]}
properties:
  repaid: {label: Class A is repaid within a year, always: period < 12 or a.closing == 0}
  seller_waits: {always: seller.paid == 0}
