format: 1
name: Sample
parameters: {PARAMETER: 80}
inputs: {INPUT: {into: ACCOUNT1}}
accounts: {ACCOUNT1: {}, ACCOUNT2: {opening: 10, carries: true}}
positions: {POSITION1: {fee: PARAMETER}, POSITION2: {residual: true}}
triggers: {TRIGGER: {when: INPUT < 95}}
waterfall:
  - {pay: POSITION1, from: [ACCOUNT1, ACCOUNT2]}
  - {top_up: ACCOUNT2, to: 10, from: ACCOUNT1, when: TRIGGER}
  - {pay: POSITION2, from: ACCOUNT1}
