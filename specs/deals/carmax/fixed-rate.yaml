# For a deal that is known only from its reports, and that has a single Class A-2 with a fixed rate.
format: 1
programme: true
extends: inferred.yaml
tables:
  notes:
    remove a2a: &single Class A-2 is not divided.
    remove a2b: *single
    after a1:
      a2: {name: A-2, pricing: rate, priced_by: Interest Rate, day_count: 30/360, days: days_30_360, final: null,
           accrual_clause: Fixed Rate Notes Other Than Class A-1 Notes}
parameters: {remove a2b_spread: *single}
inputs: {remove sofr: *single}
define: {remove a2b_rate: *single}
