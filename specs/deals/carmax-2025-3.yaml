format: 1
name: CarMax Auto Owner Trust 2025-3
extends: carmax/programme.yaml
credit: >
  Written from the trust's preliminary prospectus of 10 July 2025 (Form 424H, SEC file no. 333-283219-04), for the
  larger of its two deal sizes. The prospectus summarises the indenture and the servicing agreement, which were not read.
agreement:
  documents:
    prospectus:
      label: Preliminary Prospectus
      file: ../documents/carmax-2025-3/prospectus-424H.htm
      sha256: 7705b5c74088eb213ba00c4fa6fcaa3d094591d413912878b74084c04ed32c77
      source: SEC EDGAR, Form 424H of 10 July 2025, accession 0001193125-25-157573
calendar: {start: 2025-07-23, first: 2025-08-15}

tables:
  notes:
    a1: {balance: 287_170_000, price: 4.474%, final: 2026-07-15}
    a2a: {balance: a2a_issued, price: 4.42%, final: 2028-08-15}
    a2b: {balance: a2b_issued, price: 0.37%, final: 2028-08-15}
    a3: {balance: 505_133_000, price: 4.35%, final: 2030-07-15}
    a4: {balance: 92_800_000, price: 4.47%, final: 2031-01-15}
    b: {balance: 30_606_000, price: 4.68%, final: 2031-03-17}
    c: {balance: 14_579_000, price: 4.88%, final: 2031-04-15}
    d: {balance: 14_579_000, price: 5.22%, final: 2032-05-17}

parameters:
  initial_pool: 1_457_298_932.54
  oc_percentage: 0.5%
  reserve_required: 3_643_247.33
  a2a_issued:
    value: 385_133_000
    label: Class A-2a Notes Issued
    inferred: &priced >
      The preliminary prospectus leaves this blank. It comes from a summary of the final prospectus (Form 424B5), and
      it agrees with the monthly reports.
  a2b_issued: {value: 120_000_000, label: Class A-2b Notes Issued, inferred: *priced}
  for n in notes:
    <n>_<n.pricing>: {inferred: *priced}

# Most examples start with 54,000,000 of notes. A month's fee is then 50,000, and its interest is 44,200 (A-2a),
# 20,000 (A-2b), 43,500 (A-3), 44,700 (A-4), 23,400 (B), 12,200 (C) and 13,050 (D): 201,050 in all.
examples:
  - name: The reserve covers interest, and is refilled ahead of regular principal
    date: 2026-09-15
    opening: &notes {a1: 0, a2a: 12_000_000, a2b: 6_000_000, a3: 12_000_000, a4: 12_000_000,
                     b: 6_000_000, c: 3_000_000, d: 3_000_000}
    inputs: &month {sofr: 3.63%, actual_days: 30, pool_begin: 60_000_000, pool_end: 54_000_000, principal_collections: 0}
    periods:
      - inputs: {finance_charge_collections: 150_000}
        expect: {reserve_draw: 101_050, d.interest.paid: 13_050, reserve.closing: 3_542_197.33, certificates.paid: 0}
      - inputs: {finance_charge_collections: 8_000_000, pool_begin: 54_000_000, pool_end: 53_000_000}
        expect:
          quaternary_principal.paid: 1_000_000
          reserve_deposit.paid: 101_050
          regular_principal.paid: 6_652_900         # 8,000,000 - 45,000 - 201,050 - 1,000,000 - 101,050
          a2a.principal.paid: 5_101_933.33          # two thirds of 7,652,900
          a2b.principal.paid: 2_550_966.67
  - name: With the reserve empty, Class A shares a shortfall and arrears earn interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 126_200}   # the fee, and half of Class A's 152,400
        expect: {a2a.interest.paid: 22_100, a2b.interest.paid: 10_000, a4.interest.paid: 22_350, b.interest.paid: 0}
      - inputs: {finance_charge_collections: 1_000_000}
        expect: {b.interest.paid: 46_891.26}        # 23,400 twice, and a month of 4.68% on 23,400
  - name: Interest on unpaid interest earns interest in its turn
    clause: definition of Interest Carryover Shortfall Amount
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 202_400}   # the fee and Class A's interest
      - inputs: {finance_charge_collections: 202_400}
        expect: {b.interest.shortfall: 46_891.26}
      - inputs: {finance_charge_collections: 1_000_000}
        expect: {b.interest.paid: 70_474.14}        # 46,891.26, a month of 4.68% on it (182.88), and 23,400
  - name: The floating rate is rounded to five decimal places of a percent, and is never below zero
    date: 2026-09-15
    opening: *notes
    inputs: {<<: *month, finance_charge_collections: 251_050}
    periods:
      - {inputs: {sofr: 3.630005%}, expect: {a2b.interest.paid: 20_000.05}}   # 4.00001% of 6,000,000, for 30 days
      - {inputs: {sofr: -1%}, expect: {a2b.interest.paid: 0}}
  - name: The reserve pays the fee only of a replacement servicer
    date: 2026-09-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 20_000}
        expect: {servicer.paid: 20_000, reserve_draw: 201_050}
      - inputs: {finance_charge_collections: 20_000, servicer_replaced: true}
        expect: {servicer.paid: 80_000, reserve_draw: 261_050}
  - name: Parity principal comes ahead of junior interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 7_238_000, pool_end: 41_000_000}
        expect:
          priority_principal.paid: 1_000_000
          secondary_principal.paid: 6_000_000
          c.interest.paid: 12_200
          tertiary_principal.shortfall: 3_000_000
          d.interest.paid: 0
  - name: Costs above their caps wait until clause 13
    date: 2026-09-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 1_000_000, asset_reviewer_due: 200_000, successor_servicer_due: 180_000}
        expect: {asset_reviewer.paid: 175_000, successor_servicer.paid: 175_000, regular_principal.paid: 398_950}
      - inputs: {finance_charge_collections: 20_000_000}
        expect: {capped_costs.paid: 0, asset_reviewer.paid: 25_000, successor_servicer.paid: 5_000}
  - name: A surplus in the reserve makes up regular principal
    date: 2026-09-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 7_527_544.66, reserve_earnings: 12_000}   # 10,000 short at clause 12
        expect: {surplus_to_principal.paid: 10_000, depositor.paid: 2_000, reserve.closing: 3_643_247.33}
  - name: Class A-2 falls due on its final date
    date: 2028-08-15
    opening: *notes
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 16_000_000}
        expect: {priority_principal.paid: 18_000_000, a2a.closing: 0, a2b.closing: 0, reserve_draw: 2_251_050}
  - name: After a payment default, Class A principal comes ahead of junior interest
    date: 2026-09-15
    opening: {<<: *notes, reserve: 1_000_000}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 20_202_400, acceleration_notice: true, payment_default: true}
        expect: {a2a.closing: 6_000_000, a2b.closing: 3_000_000, a4.closing: 6_000_000, b.paid: 0, reserve.closing: 0}
  - name: After another default, junior interest comes first
    date: 2026-09-15
    opening: {<<: *notes, reserve: 1_000_000}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 20_251_050, acceleration_notice: true}
        expect: {b.paid: 23_400, d.paid: 13_050, a3.closing: 6_000_000, certificates.paid: 0}
  - name: A payment default still governs on later dates
    date: 2026-09-15
    opening: *notes
    inputs: {<<: *month, finance_charge_collections: 5_000_000}
    periods:
      - inputs: {acceleration_notice: true, payment_default: true}
      - expect: {b.paid: 0, c.paid: 0, d.paid: 0}
  - name: A rescission restores the first order, and a later default is judged afresh
    clause: Rights Upon Event of Default
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: *month
    periods:
      - inputs: {finance_charge_collections: 202_400, acceleration_notice: true, payment_default: true}
      - inputs: {finance_charge_collections: 1_000_000, acceleration_rescinded: true}
        expect:
          b.interest.paid: 46_891.26
          reserve_deposit.paid: 700_102.36          # 1,000,000 - 202,400 - 46,891.26 - 24,449.61 - 26,156.77
      - inputs: {finance_charge_collections: 1_000_000, acceleration_notice: true}
        expect: {b.interest.paid: 23_400, reserve.closing: 0}
  - name: After acceleration, the trustees' costs come ahead of Class A and another successor's costs are not paid
    date: 2026-09-15
    opening: {<<: *notes, reserve: 0}
    inputs: {<<: *month, acceleration_notice: true, servicer_replaced: true}
    periods:
      - inputs: {finance_charge_collections: 400_000, successor_servicer_due: 300_000, trustees_due: 4_000,
                 owner_trustee_due: 4_000, successor_other_costs_due: 500_000}
        expect:
          successor_servicer.paid: 300_000
          trustees.paid: 4_000
          owner_trustee.paid: 4_000
          successor_other_costs.paid: 0
          class_a_interest.paid: 42_000
  - name: Before acceleration, clause 13 pays a successor's additional fee and other costs, but not the owner trustee
    date: 2026-09-15
    opening: *notes
    inputs: {<<: *month, servicer_replaced: true}
    periods:
      - inputs: {finance_charge_collections: 7_637_544.66,   # 100,000 more than clauses 1 to 12 need
                 successor_extra_fee_due: 100_000, successor_other_costs_due: 60_000, trustees_due: 40_000,
                 owner_trustee_due: 4_000}
        expect:
          {successor_extra_fee.paid: 50_000, successor_other_costs.paid: 30_000, trustees.paid: 20_000, owner_trustee.paid: 0}
  - name: The reserve never repays advances or unrelated amounts
    date: 2026-09-15
    opening: *notes
    inputs: {<<: *month, servicer_replaced: true}
    periods:
      - inputs: {finance_charge_collections: 55_000, unrecoverable_advances_due: 8_000, unrelated_amounts_due: 3_000}
        expect: {advances.paid: 5_000, unrelated_amounts.paid: 0, reserve_draw: 201_050}

  # In the last examples only 4,000,000 of Class D is left. A month's interest on it is 17,400, and the fee is 10,000.
  - name: The reserve retires the notes as soon as it can, and the depositor gets the rest when the trust terminates
    date: 2030-01-15
    opening: &last {a1: 0, a2a: 0, a2b: 0, a3: 0, a4: 0, b: 0, c: 0, d: 4_000_000}
    inputs: &late {sofr: 3.63%, pool_begin: 12_000_000, pool_end: 11_000_000, finance_charge_collections: 0}
    periods:
      - inputs: {principal_collections: 1_000_000, asset_reviewer_due: 200_000, trustees_due: 4_000}
        expect:
          d.paid: 4_017_400
          asset_reviewer.paid: 200_000
          trustees.paid: 0
          reserve.closing: 415_847.33               # 3,643,247.33 + 1,000,000 - 10,000 - 200,000 - 4,017,400
      - inputs: {principal_collections: 10_000, trust_terminated: true}
        expect: {depositor.paid: 415_847.33, reserve.closing: 0}
  - name: One cent short of retiring the notes, the reserve is not drawn
    date: 2030-01-15
    opening: *last
    inputs: *late
    periods:
      - inputs: {principal_collections: 384_152.66}   # 4,027,400 - 3,643,247.33 - 0.01
        expect: {d.principal.paid: 286_494.66, reserve_draw: 0}   # 4,000,000 + 7,286,494.66 - 11,000,000
  - name: With exactly enough, the notes are retired and the reserve is spent
    date: 2030-01-15
    opening: *last
    inputs: *late
    periods:
      - inputs: {principal_collections: 384_152.67}
        expect: {d.closing: 0, reserve.closing: 0, certificates.paid: 0}
  - name: Once the pool is gone, the reserve joins the collections
    date: 2030-01-15
    opening: *last
    inputs: {<<: *late, pool_end: 0}
    periods:
      - inputs: {principal_collections: 12_000_000}
        expect:
          reserve_draw: 3_643_247.33
          certificates.paid: 11_615_847.33          # 12,000,000 + 3,643,247.33 - 10,000 - 4,017,400
          reserve.closing: 0
  - name: After acceleration, what is left of the reserve goes to the certificates
    date: 2030-01-15
    opening: *last
    inputs: {<<: *late, acceleration_notice: true}
    periods:
      - inputs: {principal_collections: 1_000_000}
        expect: {d.closing: 0, certificates.paid: 615_847.33, depositor.paid: 0}
