# One year of an excess-of-loss layer. A period is one occurrence, and what flows down the waterfall is its loss.
# Change the figures, then run `contractspec check` and `contractspec prove` on this file.
format: 1
name: Excess-of-loss reinsurance
description: >
  The reinsurer bears each loss above the retention, up to the layer's limit, once the aggregate deductible is spent.
  Used cover is reinstated, for a premium, a set number of times.
currency: USD
rounding: {unit: 0.01, mode: half_up}

parameters:
  retention: {value: 5_000_000, label: Retention}
  layer: {value: 10_000_000, label: Limit per Occurrence}
  aggregate_deductible: {value: 2_000_000, label: Aggregate Deductible}
  reinstatements: {value: 1, label: Number of Reinstatements}
  base_premium: {value: 1_200_000, label: Base Premium}

inputs:
  loss: {into: gross, label: Loss}

accounts:
  gross: {label: Gross Loss}
  premiums: {label: Reinstatement Premiums}

positions:
  cedent: {residual: true, label: Loss Borne by the Cedent}
  reinsurer: {residual: true, label: Loss Borne by the Reinsurer}
  reinstatement_premium: {residual: true, label: Premium Paid to the Reinsurer}

caps:
  deductible: {limit: aggregate_deductible, per: life, label: Aggregate Deductible}
  aggregate: {limit: layer * (1 + reinstatements), per: life, label: Aggregate Limit}

define:
  reinstated:                           # all cover but the last limit is reinstated
    value: max(min(reinsurer.paid, layer * reinstatements - reinsurer.paid_before), 0)
    label: Cover Reinstated

waterfall:
  - {clause: 1, text: the cedent keeps the retention, name: retained, pay: cedent, amount: retention, from: gross}
  - {clause: 2, text: and losses to the layer until the deductible is spent, name: deducted, pay: cedent, amount: layer,
     within: deductible, from: gross}
  - {clause: 3, text: the reinsurer bears the rest of the layer, name: recovery, pay: reinsurer,
     amount: layer - deducted.paid, within: aggregate, from: gross}
  - {clause: 4, text: the cedent keeps what is above the cover, name: uncovered, pay: cedent, from: gross}
  - {clause: 5(a), text: reinstating costs the base premium pro rata to the amount,
     receive: base_premium * reinstated / layer, into: premiums}
  - {clause: 5(b), text: which goes to the reinsurer, pay: reinstatement_premium, from: premiums}

ranking:
  - order: [retained, deducted, recovery, uncovered]
    leaves_out: reinstatement_premium   # it alone is paid from premiums

properties:
  rankings_complete: {}
  no_cash_left_behind: {}
  within_the_layer:
    label: No recovery exceeds the layer, and all together stay within the aggregate limit
    always: reinsurer.paid <= layer and aggregate.used <= layer * (1 + reinstatements)
  cover_can_run_out: {label: The aggregate limit can be exhausted, reachable: aggregate.left == 0}

examples:
  - name: Four losses spend the deductible, the reinstatement and the aggregate limit
    periods:
      - inputs: {loss: 4_000_000}
        expect: {reinsurer.paid: 0}
      - inputs: {loss: 13_000_000}      # 8,000,000 to the layer, less the deductible
        expect: {reinsurer.paid: 6_000_000, reinstatement_premium.paid: 720_000}
      - inputs: {loss: 30_000_000}      # only 4,000,000 of cover is left to reinstate
        expect: {reinsurer.paid: 10_000_000, cedent.paid: 20_000_000, reinstatement_premium.paid: 480_000}
      - inputs: {loss: 15_000_000}
        expect: {reinsurer.paid: 4_000_000, reinstatement_premium.paid: 0}
