format: 1
name: ILPA Model Limited Partnership Agreement (Whole of Fund)
description: >
  A private equity fund that distributes each quarter. Proceeds are divided among the partners, and each limited partner
  then has its own waterfall: capital, preferred return, catch-up and split. Part of the carried interest is held in
  escrow against a clawback.
credit: >
  Written from the model agreement that the Institutional Limited Partners Association published in 2020. It is a form,
  and not a signed deal. The percentages are those that it suggests in brackets. The partners and dates are invented.
agreement:
  documents:
    partnership_agreement:
      label: Model Limited Partnership Agreement
      file: ../documents/ilpa-whole-of-fund/model-lpa.docx
      sha256: 7880ad250513d23be064a5c71ef79aecb2bf3d870c45fa070256d5388ac74455
      source: Institutional Limited Partners Association, whole-of-fund version of 2020
  priorities: ["14.3", 18.3.2]
  not_modelled:
    "2.5": &expenses The Fund's expenses and fees. Proceeds are entered after them, and capital is entered with them.
    definition of Business Day: A clawback is paid on the date on which it is tested, and not some days later.
    paragraph 6: The parties. They are blank in the form.
    8.3.1: *expenses
    13.5.4: *expenses
    "2.8": There is no Parallel Vehicle.
    "6.2": How capital is called. The total is an input, and the partners pay it in proportion to their Commitments.
    "6.3": &recycling No capital is returned unused, reinvested or called a second time.
    "6.4": *recycling
    "6.5": *recycling
    "6.6": &all_pay No partner defaults or is excused.
    6.6.5: *all_pay
    "6.7": *all_pay
    "9.1": &no_cash This moves none of the Fund's cash.
    "10.2": &removal The General Partner is not removed. Removal can reduce its Carried Interest.
    10.2.3.2: *removal
    "10.4": &winding_up When and how the Fund is wound up. The spec is given the proceeds and the date.
    18.3.1: *winding_up
    14.1.1: &timing The timing and legality of a distribution. The spec distributes what it is given.
    14.1.2: *timing
    "14.4": Enter a distribution in kind as proceeds, at its Value.
    "14.5": The General Partner does not use its power to make advances for tax.
    "14.10": &tax Tax and capital accounts. They do not change what is distributed here.
    "15.3": *tax
    "14.13": *no_cash
    "16.3": &giveback The partners give back no distributions.
    16.3.2: *giveback
    "20.2": *no_cash
currency: USD
rounding: {unit: 0.01, mode: half_up}
calendar:
  start: 2024-12-31
  every: quarter
  day: 31
  inferred: The form has no payment dates. Here capital is called, and proceeds are distributed, at the end of each quarter.

# An Affiliated Partner bears no Carried Interest, so it has no waterfall and is not in this table.
tables:
  partners:
    a: {name: A, commitment: 50_000_000}
    b: {name: B, commitment: 30_000_000}
    c: {name: C, commitment: 18_000_000}

parameters:
  preferred_rate: {value: 8%, label: Preferred Return Rate, clause: definition of Preferred Return}
  catch_up_share: {value: 80%, label: General Partner's Share of the Catch-up, clause: 14.3.3}
  carry_share: {value: 20%, label: Carried Interest Percentage, clause: 14.3.4(i)}
  escrow_share: {value: 30%, label: Escrow Percentage, clause: 14.7.2}
  affiliate_commitment:
    value: 2_000_000
    label: Commitment of the Affiliated Partner
    clause: definition of Commitment
    inferred: &blank The form leaves the partners and their Commitments blank. This is a placeholder.
  for p in partners:
    <p>_commitment: {value: <p.commitment>, label: Commitment of Partner <p.name>, inferred: *blank}

inputs:
  proceeds: {into: distributable, default: 0, label: Distributable Proceeds, clause: definition of Distributable Proceeds}
  temporary_income:
    {into: income, default: 0, label: Temporary Investment Income, clause: definition of Temporary Investment Income}
  drawdown: {min: 0, default: 0, label: Capital Contributions of All Partners, clause: definition of Drawdown}
  liquidation_due: {min: 0, default: 0, label: "New Debts, Expenses and Reserves of the Liquidation",
                    clause: definition of Fund Expenses, cites: [definition of Reserves]}
  clawback_date: {type: flag, default: false, label: The clawback is tested on this date, clause: definition of Commitment Period}
  final_distribution: {type: flag, default: false, label: The Fund makes its final distribution}
  for p in partners:
    <p>_carry_taxes: {min: 0, default: 0, label: Net Taxes to Date on Carried Interest from Partner <p.name>}

accounts:
  distributable: {label: Proceeds to Apportion}
  income: {label: Temporary Income to Apportion}
  called: {label: Capital Called}
  for p in partners:
    <p>_pot: {label: Amount Apportioned to Partner <p.name>}
    <p>_carry: {label: Carried Interest from Partner <p.name>}
    <p>_escrow: {carries: true, label: Escrow Account of Partner <p.name>, also_called: [Escrow Account], clause: definition of Escrow Account}

positions:
  creditors: {fee: liquidation_due, label: "Creditors, Expenses and Reserves of the Liquidation"}
  for p in partners:
    <p>:                                # like a loan: its balance is unreturned capital, and its interest is the Preferred Return
      label: Capital and Preferred Return of Partner <p.name>
      clause: definition of Preferred Return
      balance: 0
      limit: <p>_commitment
      interest: (<p>.opening + <p>_compounded) * preferred_rate * calendar.days / 365
      interpretation: >
        The form gives no day count, compounding date or rounding. This takes actual days over 365, compounds on
        31 December, and rounds each quarter's amount to the cent.
    <p>_profit: {residual: true, label: Further Distributions to Partner <p.name>}
    <p>_income: {residual: true, label: Temporary Investment Income of Partner <p.name>}
  affiliate: {residual: true, label: Affiliated Partner, clause: definition of Affiliated Partner}
  general_partner: {residual: true, label: General Partner}
  investments: {residual: true, label: Investments and Expenses Paid from Capital}

state:
  for p in partners:
    <p>_compounded:
      opening: 0
      next: if(calendar.month == 12, <p>.interest.owed, min(<p>_compounded, <p>.interest.owed))
      label: Compounded Preferred Return of Partner <p.name>
    <p>_caught_up: {opening: 0, next: <p>_caught_up + <p>_catch_up.paid, label: Earlier Catch-up of Partner <p.name>}
    <p>_earlier_carry:
      opening: 0
      next: <p>_carry_to_date - <p>_clawback.paid
      label: Earlier Carried Interest from Partner <p.name>, after Clawbacks

define:
  commitments: {value: affiliate_commitment + sum(<p>_commitment for p in partners), label: Commitments of All Partners}
  for p in partners:
    <p>_share:
      value: <p>_commitment / commitments
      label: Sharing Percentage of Partner <p.name>
      clause: definition of Sharing Percentage
      interpretation: Every partner funds every investment in proportion to its Commitment. None is excused or defaults.
    <p>_contributed: {value: <p>.balance + <p>.principal.paid_to_date, label: Capital Contributions of Partner <p.name>}
    <p>_preferred: {value: <p>.interest.owed + <p>.interest.paid_to_date, label: Preferred Return of Partner <p.name>}
    <p>_received: {value: <p>.paid_to_date + <p>_profit.paid_to_date, label: Distributions to Partner <p.name>}
    <p>_carry_to_date:
      value: <p>_earlier_carry + <p>_carry.received
      label: Carried Interest to Date from Partner <p.name>
      clause: definition of Carried Interest
    <p>_gain: {value: <p>_received + <p>_carry_to_date - <p>_contributed, label: Profit to Date on Partner <p.name>'s Capital}
    <p>_excess_carry:
      value: <p>_carry_to_date - max(min(carry_share * <p>_gain, catch_up_share * (<p>_gain - <p>_preferred)), 0)
      label: Excess Carried Interest from Partner <p.name>
      clause: 14.7.1(I)
      interpretation: The right amount is what 14.3 would give if it were applied once, to all the totals to date.
    <p>_shortfall:
      value: <p>_contributed + <p>_preferred - <p>_received
      label: Shortfall of Partner <p.name>
      clause: 14.7.1(II)
    <p>_clawback_amount:
      value: round(max(min(max(<p>_excess_carry, <p>_shortfall), <p>_carry_to_date - <p>_carry_taxes), 0))
      label: Clawback for Partner <p.name>
      clause: 14.7.1, paragraph 2
      interpretation: Carried Interest that is held in escrow counts as distributed to the General Partner.

triggers:
  for p in partners:
    <p>_escrow_ends:
      label: End of the Escrow for Partner <p.name>
      clause: 14.7.2
      when: final_distribution or <p>_received >= <p>_commitment + <p>_preferred
      cures: false

waterfall:
  - label: Capital is called and spent
    clause: definition of Capital Contribution
    steps:
      - for p in partners:
          - {draw: "min(drawdown * <p>_share, max(<p>_commitment - <p>_contributed, 0))", facility: <p>, into: called}
      - {pay: investments, from: called}
  - clause: 18.3.2.1
    pay: creditors
    from: [distributable, income]
    interpretation: Temporary income that has not been distributed is one of the Fund's remaining assets.
  - clause: "14.2"
    name: income_shared
    pay:
      shares:
        - for p in partners: {pay: <p>_income, share: <p>_share}
        - {pay: affiliate, share: affiliate_commitment / commitments}
    from: income
  - clause: "14.3"
    cites: [18.3.2.2]
    name: apportioned
    pay:
      shares:
        - for p in partners: {pay: <p>_pot, share: <p>_share}
        - {pay: affiliate, share: affiliate_commitment / commitments}
    from: distributable
  - for p in partners:
      - {clause: 14.3.1, name: <p>_capital, pay: <p>.principal, from: <p>_pot}
      - {clause: 14.3.2, name: <p>_return, pay: <p>.interest, from: <p>_pot}
      - clause: 14.3.3
        name: <p>_catch_up
        pay: {shares: {<p>_carry: catch_up_share, <p>_profit: 1 - catch_up_share}}
        # The clause's test is met when 80% of this tier is 20% of this tier and the Preferred Return together.
        amount: max(<p>.interest.paid_to_date * carry_share / (catch_up_share - carry_share) - <p>_caught_up, 0)
        from: <p>_pot
      - {clause: 14.3.4, name: <p>_split, pay: {shares: {<p>_carry: carry_share, <p>_profit: 1 - carry_share}}, from: <p>_pot}
      - {clause: 14.7.2, name: <p>_escrowed, move: escrow_share * <p>_carry.balance, from: <p>_carry, into: <p>_escrow}
      - {clause: 14.7.2, name: <p>_carry_paid, pay: general_partner, from: <p>_carry}
      - clause: 14.7.1
        when: clawback_date or final_distribution
        interpretation: A clawback counts as a return of capital first, and then as Preferred Return.
        steps:
          - {clause: "14.7.1, paragraph 2", receive: "max(<p>_clawback_amount - <p>_escrow.balance, 0)", into: <p>_escrow}
          - clause: 14.7.1, paragraph 2
            name: <p>_clawback
            pay: {in_order: [<p>.principal, <p>.interest, <p>_profit]}
            amount: <p>_clawback_amount
            from: <p>_escrow
      - {clause: 14.7.2, test: <p>_escrow_ends}
      - {clause: 14.7.2, name: <p>_escrow_release, pay: general_partner, from: <p>_escrow, when: <p>_escrow_ends}

ranking:
  - {clause: 18.3.2, order: [creditors, [income_shared, apportioned]], leaves_out: investments}
  - for p in partners:
      - label: The waterfall of Partner <p.name>
        clause: "14.3"
        order: [creditors, <p>_capital, <p>_return, <p>_catch_up, <p>_split]
        leaves_out: [<p>_escrowed, <p>_carry_paid, <p>_clawback, <p>_escrow_release]

properties:
  rankings_complete: {}
  for p in partners:
    <p>_whole_before_carry:
      label: No Carried Interest arises until Partner <p.name> has all its capital and Preferred Return
      clause: 14.3.2
      whenever: <p>_carry.received > 0
      always: <p>.closing == 0 and <p>.interest.owed == 0
    <p>_escrow_emptied:
      label: The Escrow Account of Partner <p.name> is empty after the final distribution
      clause: 14.7.2
      whenever: final_distribution
      always: <p>_escrow.closing == 0
  carry_never_above_its_share:
    label: Carried Interest is never more than its share of the profit to date, give or take a dollar
    clause: 14.7.1
    always: a_earlier_carry.closing <= carry_share * max(a_received + a_earlier_carry.closing - a_contributed, 0) + 1
    expect: refuted
    because: >
      14.3.1 returns only the capital that has been contributed so far. Capital that is called after Carried Interest has
      been paid can be lost, and nothing is given back until one of the dates in 14.7.1.
  clawback_makes_partner_whole:
    label: After a clawback, the General Partner keeps Carried Interest only if the partner has its capital back
    clause: 14.7.1
    whenever: clawback_date and a_earlier_carry.closing > 0
    always: a_received >= a_contributed
    expect: refuted
    because: 14.7.1 limits the clawback to Carried Interest less the taxes on it. The partner bears the rest of the loss.

# Partner B has 30% of the fund. Most examples call 10,000,000 on 31 December 2025, and distribute a year later. B's
# capital is then 3,000,000, and its Preferred Return is 240,000.
examples:
  - name: With a full catch-up, the General Partner has a fifth of each limited partner's profit
    date: 2025-12-31
    periods:
      - &call {inputs: {drawdown: 10_000_000}}
      - &quiet {inputs: {proceeds: 0}}
      - *quiet
      - *quiet
      - &gain
        inputs: {proceeds: 20_000_000}
        expect:
          b.principal.paid: 3_000_000
          b.interest.paid: 240_000
          b_catch_up.paid: 80_000                   # 80% of it is 20% of 320,000
          affiliate.paid: 400_000                   # its whole 2%
          b_escrow.closing: 180_000                 # 30% of 20% of 3,000,000
  - name: A catch-up that is cut short resumes
    date: 2025-12-31
    periods:
      - *call
      - *quiet
      - *quiet
      - *quiet
      - inputs: {proceeds: 11_000_000}
        expect: {b_carry.received: 48_000, b_profit.paid: 12_000, b_escrow.closing: 14_400, b_split.paid: 0}
      - inputs: {proceeds: 200_000}
        expect: {b_catch_up.paid: 20_000, b_split.paid: 40_000}
  - name: Capital comes first, and the unpaid Preferred Return compounds at the end of the year
    date: 2025-12-31
    periods:
      - *call
      - *quiet
      - *quiet
      - *quiet
      - inputs: {proceeds: 4_000_000}
        expect: {b.closing: 1_800_000, b.interest.paid: 0, general_partner.paid: 0}
      - expect: {b.interest.accrued: 40_241.10}     # 8% of 2,040,000 for 90 days
  - name: Later capital is lost, so Carried Interest is clawed back, less its taxes
    date: 2025-12-31
    periods:
      - *call
      - *quiet
      - *quiet
      - *quiet
      - *gain
      - inputs: {drawdown: 20_000_000, final_distribution: true, a_carry_taxes: 250_000}
        expect: {a_clawback.paid: 750_000, b_clawback.paid: 600_000, a_escrow.closing: 0}
  - name: The escrow alone covers a small clawback
    date: 2025-12-31
    periods:
      - *call
      - *quiet
      - *quiet
      - *quiet
      - *gain
      - inputs: {drawdown: 2_000_000, clawback_date: true}   # B's profit falls by 600,000, and a fifth of that is returned
        expect: {b_clawback.paid: 120_000, b_escrow.closing: 60_000}
  - name: Nothing stays in escrow once a partner has received its whole Commitment
    periods:
      - inputs: {drawdown: 100_000_000, proceeds: 150_000_000}
        expect: {general_partner.paid: 9_800_000, a_escrow.closing: 0}   # 20% of 98% of 50,000,000
  - name: Creditors come first in a liquidation, and temporary income bears no Carried Interest
    periods:
      - inputs: {proceeds: 300_000, temporary_income: 200_000, liquidation_due: 400_000, final_distribution: true}
        expect: {creditors.paid: 400_000, a_income.paid: 50_000, general_partner.paid: 0}
