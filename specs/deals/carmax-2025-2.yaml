format: 1
name: CarMax Auto Owner Trust 2025-2
extends: carmax/programme.yaml
credit: >
  Written from the trust's preliminary prospectus of 21 April 2025 (Form 424H, SEC file no. 333-283219-03), for the
  larger of its two deal sizes. The prospectus summarises the indenture and the servicing agreement, which were not read.
agreement:
  documents:
    prospectus:
      label: Preliminary Prospectus
      file: ../documents/carmax-2025-2/prospectus-424H.htm
      sha256: cf1940ba84f88dbd6627072cb62e2d33bce1dab478637c299fdd70b1891d6928
      source: SEC EDGAR, Form 424H of 21 April 2025, under file no. 333-283219-03 (CIK 2063979)
calendar: {start: 2025-05-02, first: 2025-05-15}

tables:
  notes:
    a1: {balance: 283_200_000, price: 4.468%, final: 2026-05-15}
    a2a: {balance: a2a_issued, price: 4.59%, final: 2028-07-17}
    a2b: {balance: a2b_issued, price: 0.69%, final: 2028-07-17}
    a3: {balance: 452_100_000, price: 4.48%, final: 2030-03-15}
    a4: {balance: 89_000_000, price: 4.65%, final: 2030-11-15}
    b: {balance: 28_920_000, price: 4.96%, final: 2030-11-15}
    c: {balance: 21_160_000, price: 5.16%, final: 2031-01-15}
    d: {balance: 14_110_000, price: 5.74%, final: 2031-10-15}

parameters:
  initial_pool: 1_410_579_421.74
  oc_percentage:
    value: 0.75%
    interpretation: >
      This gives a target of 10,579,345.66. Every monthly report uses 10,579,421.74, which is the initial pool less the
      notes issued. The spec follows the prospectus, so a reconciliation shows the difference of 76.08.
  reserve_required: 3_526_448.55
  a2a_issued:
    value: 350_000_000
    label: Class A-2a Notes Issued
    inferred: &issued The preliminary prospectus leaves this blank. It is the opening balance in the first monthly report.
  a2b_issued: {value: 161_510_000, label: Class A-2b Notes Issued, inferred: *issued}
  for n in notes where pricing is rate:
    <n>_rate: {inferred: The reports do not print this rate. It is the monthly interest over the balance and the days.}
  a2b_spread: {inferred: The reported rate less the reported SOFR.}

reported:
  corrections:
    - report: {payment_date: 2025-05-15, pool_begin: 1_360_662_923.91}
      set: {payment_date: 2025-06-16}
      reason: The June 2025 report prints May's dates. It opens with the pool balance at which May's report closes.
    - report: {payment_date: 2025-05-15, pool_begin: 1_314_235_191.47}
      set: {payment_date: 2025-07-15}
      reason: The July 2025 report prints May's dates too. It opens with the pool balance at which June's report closes.

# carmax-2025-3.yaml has many more examples of the programme. These test this deal's own figures.
# Only 4,000,000 of Class D is left. A month's interest on it is 19,133.33, and the fee is 50,000.
examples:
  - name: The reserve pays interest that collections do not cover
    date: 2029-10-15
    opening: &last {a1: 0, a2a: 0, a2b: 0, a3: 0, a4: 0, b: 0, c: 0, d: 4_000_000, reserve: 1_000_000}
    inputs: &late {sofr: 3%, pool_begin: 60_000_000, pool_end: 14_079_345.66, finance_charge_collections: 50_000}
    periods:
      - inputs: {principal_collections: 0}
        expect: {reserve_draw: 19_133.33, d.interest.paid: 19_133.33, regular_principal.due: 500_000}
  - name: The reserve retires the notes as soon as it can
    date: 2029-10-15
    opening: {<<: *last, reserve: reserve_required}
    inputs: *late
    periods:
      - inputs: {principal_collections: 1_000_000}
        expect: {d.paid: 4_019_133.33, reserve.closing: 507_315.22}
