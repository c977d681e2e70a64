# Names in capitals stand for a user's own in the table of JSON keys. The flaws are there so that findings have keys too.
format: 1
name: Sample
agreement: agreement.md
parameters: {PARAMETER: 90}
inputs: {INPUT: {into: ACCOUNT1}}
accounts: {ACCOUNT1: {}, ACCOUNT2: {opening: 10, carries: true}}
positions:
  POSITION1: {fee: PARAMETER, interpretation: What is unpaid carries forward.}
  POSITION2: {residual: true}
triggers: {TRIGGER: {when: INPUT < 95}}
waterfall:
  - {clause: 1(a), pay: POSITION1, from: [ACCOUNT1, ACCOUNT2]}
  - {clause: 1(b), top_up: ACCOUNT2, to: 10, from: ACCOUNT1, when: TRIGGER}
  - {clause: 1(c), pay: POSITION2, from: ACCOUNT1}
properties: {never_short: {always: POSITION1.shortfall == 0}}
reported: {lines: {paid: POSITION1.paid}}
examples:
  - {name: Enough, periods: [{inputs: {INPUT: 100}, expect: {POSITION2.paid: 10}}]}
