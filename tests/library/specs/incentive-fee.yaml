# From worked examples in SEC filings 0001558370-23-002409, 0001193125-18-126964 and 0001193125-22-305656.
format: 1
name: Incentive fee with hurdle, catch-up and cap

inputs:
  net_income: {into: income}
  net_assets: {min: 0}
  cumulative_capital_loss: {min: 0, default: 0}
  has_cap: {type: flag}
  hurdle_rate: {min: 0, max: 1}
  catch_up_end_rate: {min: 0, max: 1}
  fee_share: {min: 0, max: 1}

accounts:
  income:

positions:
  adviser: {residual: true}
  shareholders: {residual: true}

state:
  earlier_assets: {opening: 0, next: assets}
  earlier_income: {opening: 0, next: earnings}

define:
  assets: earlier_assets + net_assets
  earnings: earlier_income + net_income
  hurdle: hurdle_rate * assets
  catch_up_end: catch_up_end_rate * assets
  catch_up: min(max(earnings - hurdle, 0), catch_up_end - hurdle)
  above_catch_up: fee_share * max(earnings - catch_up_end, 0)
  cumulative_fee: catch_up + above_catch_up
  due_before_cap: cumulative_fee - adviser.paid_before
  cap: fee_share * (earnings - cumulative_capital_loss) - adviser.paid_before

waterfall:
  - {pay: adviser, amount: "max(if(has_cap, min(due_before_cap, cap), due_before_cap), 0)", from: income}
  - {pay: shareholders, from: income}
