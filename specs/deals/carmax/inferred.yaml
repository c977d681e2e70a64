# The programme, for a deal that is known only from its monthly reports. Its Class A-2b floats on SOFR.
# The ranges let one proof cover the amounts and rates of every such deal.
format: 1
programme: true
extends: programme.yaml
description: >
  US auto loans, paid monthly. NO AGREEMENT OF THIS DEAL WAS READ: every term is inferred. The reports do not give the
  classes' final dates, so no class ever falls due in this spec.
credit: >
  Inferred from the trust's monthly servicer's certificates (Form 10-D). Where those show nothing, the terms and clause
  names are borrowed from the prospectus of CarMax 2025-3.
remove agreement: None was read.
calendar:
  inferred: The reports give the payment dates. The days of interest in the first report give the start.

tables:
  notes: {a1: &undated {final: null}, a2a: *undated, a2b: *undated, a3: *undated, a4: *undated, b: *undated,
          c: *undated, d: *undated}

parameters:
  initial_pool: {range: [0, 2_000_000_000], inferred: Printed in the first report.}
  servicing_rate: {inferred: Twelve times the first report's fee over its opening pool.}
  oc_percentage: {range: [0, 5%], inferred: The first report's target over the initial pool.}
  oc_current_percentage:
    value: 0%
    range: [0, 5%]
    label: Overcollateralization Percentage of the Current Pool
    inferred: The first report's target does not depend on the current pool.
  reserve_required:
    range: [0, 20_000_000]
    inferred: Printed in the first report.
    remove interpretation: It is about a prospectus.
  for n in notes:
    <n>_issued:
      value: <n.balance>
      range: [0, 1_000_000_000]
      label: Class <n.name> Notes Issued
      inferred: The opening balance in the first report.
  for n in notes where pricing is rate:
    <n>_rate:
      range: [0, 10%]
      inferred: The reports do not print this rate. It is the second report's interest over the balance and the days.
  a2b_spread: {range: [0, 2%], inferred: The first report's rate less its index.}

positions:
  for n in notes:
    <n>:
      balance: <n>_issued
      inferred: >
        The day count is the one that gives the interest in the first two reports. No report shows unpaid interest, so
        its treatment is borrowed from CarMax 2025-3.

caps:
  transition_cap: {inferred: &unseen Borrowed from CarMax 2025-3. No report shows it in use.}
  review_cap: {inferred: *unseen}

define:
  a2b_rate:
    inferred: The reports give the index and the spread. The floor and the rounding are borrowed from CarMax 2025-3.
  class_a_matured: {value: 0, inferred: The reports do not give the final dates.}
  priority_amount: {inferred: *unseen}
  secondary_amount:
    value: max(through_b - pool - priority_amount, 0)
    inferred: &seen Borrowed from CarMax 2025-3. The reports print the amount each month.
  tertiary_amount: {value: "max(through_c - pool - priority_amount - secondary_amount, 0)", inferred: *seen}
  quaternary_amount:
    {value: "max(notes - pool - priority_amount - secondary_amount - tertiary_amount, 0)", inferred: *seen}
  oc_target: {value: "round(max(oc_percentage * initial_pool, oc_current_percentage * pool))", inferred: *seen}
  regular_amount: {inferred: *seen}
  reserve_target: {value: "if(pool == 0, 0, round(reserve_required))", inferred: *unseen}
  reserve_draw: {inferred: *unseen}

triggers:
  accelerated: {inferred: *unseen}
  payment_default_occurred: {inferred: *unseen}
  notes_can_be_retired: {inferred: *unseen}

waterfall:
  change Before acceleration:
    inferred: >
      The reports list the clauses in this order. The use of the reserve in a shortfall, on retirement and at the end of
      the deal is borrowed from CarMax 2025-3.
  change All principal, to the classes in turn:
    inferred: Borrowed from CarMax 2025-3. The reports show it for the classes that have been paid principal.
  change After acceleration: {inferred: *unseen}
