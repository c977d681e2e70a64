# For the two fixed-rate deals of 2014, which paid a backup servicer.
format: 1
programme: true
extends: fixed-rate.yaml
parameters:
  backup_rate:
    {value: 0.0075%, label: Backup Servicing Rate, inferred: Twelve times the first report's fee over its opening pool.}
  backup_minimum:
    value: 2_500
    label: Minimum Backup Servicing Fee
    inferred: The fee stops falling at this amount, in March 2016 for 2014-1 and in August 2016 for 2014-2.
positions:
  backup_servicer: {fee: "max(pool_begin * backup_rate / 12, backup_minimum)", label: Backup Servicer}
triggers:
  notes_can_be_retired:
    when: >
      notes > 0 and available.balance + reserve.balance
      >= notes + note_interest + servicer_amounts.due + backup_servicer.due + retirement_costs.due
waterfall:
  before capped_costs: &fee
    label: Backup servicing fee
    inferred: The reports list it after the servicing fee. They do not show its rank against the other costs.
    pay: backup_servicer
    from: [available, reserve]
  before Trustees and the reviewer, without the caps: *fee
ranking:
  add:
    - {label: The backup servicer, order: [backup_servicer, class_a_interest, certificates]}
    - label: The servicer before the backup servicer, out of collections
      when: final_draw.paid == 0
      from: available
      order: [servicer_amounts, backup_servicer]
reported:
  lines:
    successor_servicer: backup_servicer.paid + successor_servicer.paid
    required_payment_amount: >
      servicer_amounts.due + backup_servicer.due + capped_costs.due + note_interest + parity_principal
