# Frozen: the spec of the evidence in this folder, and of the study. The deal is invented.
format: 1
name: A reserve behind a fee
rounding: {unit: 0.01}
parameters:
  service: {value: 10, range: [0, 100]}
  target: 20
inputs: {cash: {into: pot}}
accounts:
  pot: {}
  reserve: {carries: true, opening: target}
positions:
  senior: {fee: service}
  agent: {fee: 1}
  junior: {residual: true}
waterfall:
  - {clause: "1", pay: {pro_rata: [senior, agent]}, from: [pot, reserve]}
  - {clause: "2", top_up: reserve, to: target, from: pot}
  - {clause: "3", pay: junior, from: pot}
ranking:
  - order: [[senior, agent], junior]
properties:
  reserve_within_target: {always: reserve.closing <= target}
  never_short: {always: senior.shortfall == 0, expect: refuted, because: The reserve can run out.}
