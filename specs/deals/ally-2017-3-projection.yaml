format: 1
name: Ally Auto Receivables Trust 2017-3 (projection)
description: >
  The structure behind the issuer's tables of each class's balance at several prepayment speeds, from October 2018.
  Its inputs are a pool model's cash flows. The tables assume no losses and no clean-up call, and round nothing.
credit: >
  Restated from exhibit 99.4 to the trust's Form 8-K of 17 September 2018 (accession 0001193125-18-274846), as copied
  in github.com/bizarc/cfdl. The opening balances are not in the exhibit, and Class A-2's was fitted to its tables.
currency: USD
calendar: {start: 2018-09-15, every: month}

parameters:
  initial_pool: {value: 537_640_787.96, label: Pool Balance at 31 August 2018, clause: 1}
  servicing_rate: {value: 1%, label: Servicing Rate, clause: 4}
  administration_fee: {value: 1_500, label: Monthly Administration Fee, clause: 4}

inputs:
  interest_collections: {into: available, label: Interest Collections}
  principal_collections: {into: available, label: Principal Collections}
  pool_begin: {min: 0, label: Opening Pool Balance}
  pool_end: {min: 0, label: Closing Pool Balance}

accounts:
  available: {label: Available Funds}

positions:
  servicer: {fee: pool_begin * servicing_rate / 12, label: Servicer}
  administrator: {fee: administration_fee, label: Administrator}
  a2: {label: Class A-2 Notes, balance: 112_026_644, rate: 1.53%, day_count: 30/360,
       inferred: The exhibit does not give this balance. It was fitted to the exhibit's tables.}
  a3: {label: Class A-3 Notes, balance: 271_370_000, rate: 1.74%, day_count: 30/360}
  a4: {label: Class A-4 Notes, balance: 86_010_000, rate: 2.01%, day_count: 30/360}
  b: {label: Class B Notes, balance: 22_220_000, rate: 2.24%, day_count: 30/360}
  c: {label: Class C Notes, balance: 18_510_000, rate: 2.37%, day_count: 30/360}
  d: {label: Class D Notes, balance: 13_750_000, rate: 2.91%, day_count: 30/360}
  certificates: {residual: true, label: Certificates}

groups:
  note_principal: {in_order: [a2.principal, a3.principal, a4.principal, b.principal, c.principal, d.principal]}

define:
  overcollateralisation:
    label: Overcollateralisation
    clause: 7
    value: initial_pool - (a2.original + a3.original + a4.original + b.original + c.original + d.original)

waterfall:
  - clause: 4
    text: the servicing and administration fees
    interpretation: The exhibit gives no order for fees and interest, which do not affect its tables. This is the usual one.
    pay: {in_order: [servicer, administrator]}
    from: available
  - clause: 3
    text: interest on the Class A Notes rateably, then on each junior class in turn
    pay: {in_order: [{pro_rata: [a2.interest, a3.interest, a4.interest]}, b.interest, c.interest, d.interest]}
    from: available
  - clause: 7
    text: principal to each class in turn, so that the notes fall with the pool
    inferred: The exhibit does not state this rule. Holding the overcollateralisation constant reproduces its tables.
    name: principal_distribution
    pay: note_principal
    amount: max(note_principal.due + overcollateralisation - pool_end, 0)
    from: available
  - {clause: Residual, text: what is left goes to the certificates, pay: certificates, from: available}

ranking:
  - order: [servicer, administrator, [a2.interest, a3.interest, a4.interest], b.interest, c.interest, d.interest,
            principal_distribution, certificates]
  - order: [a2.principal, a3.principal, a4.principal, b.principal, c.principal, d.principal]

properties:
  rankings_complete: {}
  no_cash_left_behind: {pool: pool_end}
  overcollateralisation_kept:
    label: The certificates are paid only if the overcollateralisation is intact or the notes are repaid
    whenever: certificates.paid > 0
    always: note_principal.owed == 0 or pool_end - note_principal.owed >= overcollateralisation

examples:
  # The overcollateralisation is 13,754,143.96. On 12,000,000 of Class D, a month's interest is 29,100.
  - name: Principal that a short month leaves unpaid is made up in the next
    opening: {a2: 0, a3: 0, a4: 0, b: 0, c: 0, d: 12_000_000}
    periods:
      - inputs: {pool_begin: 24_000_000, pool_end: 22_754_143.96, interest_collections: 50_600,
                 principal_collections: 1_000_000}
        expect: {servicer.paid: 20_000, d.interest.paid: 29_100, d.closing: 11_000_000,
                 principal_distribution.shortfall: 2_000_000, certificates.paid: 0}
      - inputs: {pool_begin: 22_800_000, pool_end: 21_754_143.96, interest_collections: 100_000,
                 principal_collections: 3_000_000}
        expect: {d.closing: 8_000_000, certificates.paid: 52_825}   # 100,000 - 19,000 - 1,500 - 26,675
  - name: Each class earns a twelfth of its coupon, even in a month of 31 days
    inputs: {interest_collections: 2_000_000, principal_collections: 10_000_000}
    periods:
      - inputs: {pool_begin: 537_640_787.96, pool_end: 527_640_787.96}
        expect: {a2.interest.paid: 142_833.9711, a2.closing: 102_026_644}
      - inputs: {pool_begin: 527_640_787.96, pool_end: 517_640_787.96}
        expect: {a2.interest.paid: 130_083.9711, a3.interest.paid: 393_486.50, a4.interest.paid: 144_066.75,
                 b.interest.paid: 124_432 / 3, c.interest.paid: 36_557.25, d.interest.paid: 33_343.75}
