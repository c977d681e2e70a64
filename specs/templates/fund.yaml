# A whole-of-fund distribution waterfall. Change the figures, then run `contractspec check` and `contractspec prove`.
format: 1
name: Private fund
description: >
  Proceeds return the investors' capital and pay their preferred return. The manager then catches up to its share of
  all profit, and the rest is split.
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar: {start: 2025-12-31, every: year}

parameters:
  preferred_rate: {value: 8%, label: Preferred Return}
  carry: {value: 20%, label: Carried Interest}

inputs:
  proceeds: {into: distributable, label: Proceeds}
  capital_called: {min: 0, default: 0, label: Capital Called}

accounts:
  called: {label: Called Capital}
  distributable: {label: Distributable Proceeds}

positions:
  capital:                              # like a loan: its interest is the preferred return
    label: Investors' Capital
    balance: 10_000_000
    limit: 25_000_000
    rate: preferred_rate
    day_count: 30/360
    unpaid: compounds
  portfolio: {residual: true, label: New Investments}
  investors: {residual: true, label: Investors' Share of Profit}
  manager: {residual: true, label: Manager's Carry}

state:
  earlier_preferred: {opening: 0, next: earlier_preferred + capital.interest.paid, label: Preferred Return Paid Earlier}

define:
  # Worked out where it is used, so the catch-up sees what clause 3 has just paid.
  investor_profit:
    value: earlier_preferred + capital.interest.paid + investors.paid_to_date
    label: Investors' Profit to Date
  full_carry: {value: investor_profit * carry / (1 - carry), label: Manager's Full Entitlement}

waterfall:
  - {clause: 1(a), text: capital is called, draw: capital_called, facility: capital, into: called}
  - {clause: 1(b), text: and invested, pay: portfolio, from: called}
  - {clause: 2, text: the investors' capital is returned, pay: capital.principal, from: distributable}
  - {clause: 3, text: then their preferred return is paid, pay: capital.interest, from: distributable}
  - clause: 4
    text: the manager takes everything until it has its share of all profit paid
    name: catch_up
    pay: manager
    amount: max(full_carry - manager.paid_to_date, 0)
    from: distributable
  - {clause: 5, text: the rest is split, pay: {shares: {investors: 1 - carry, manager: carry}}, from: distributable}

ranking:
  - order: [capital.principal, capital.interest, catch_up, investors]
  - {order: [capital.interest, manager], leaves_out: portfolio}   # it alone is paid from called capital

properties:
  rankings_complete: {}
  no_cash_left_behind: {}
  caught_up_before_the_split:
    label: Once profit is being split, the manager has its full share, but for rounding
    whenever: investors.paid > 0
    always: manager.paid_to_date >= full_carry - 0.05

examples:
  - name: The preferred return compounds, and the manager ends with a fifth of the profit
    periods:
      - inputs: {proceeds: 0}
        expect: {capital.interest.owed: 800_000}
      - inputs: {proceeds: 15_000_000}
        expect:
          capital.interest.paid: 1_664_000          # 10,000,000 x (1.08 x 1.08 - 1)
          catch_up.paid: 416_000
          manager.paid: 1_000_000
          investors.paid: 2_336_000
  - name: A catch-up that is cut short resumes
    periods:
      - inputs: {proceeds: 10_900_000}
        expect: {manager.paid: 100_000, catch_up.shortfall: 100_000, investors.paid: 0}
      - inputs: {proceeds: 600_000}
        expect: {catch_up.paid: 100_000, manager.paid: 200_000, investors.paid: 400_000}
