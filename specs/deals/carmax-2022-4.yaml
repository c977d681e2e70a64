format: 1
name: CarMax Auto Owner Trust 2022-4
extends: carmax/inferred.yaml
description: >
  US auto loans, paid monthly. In ten of its reported months, collections do not cover regular principal, so the
  certificates get nothing and the reserve's surplus repays notes. NO AGREEMENT OF THIS DEAL WAS READ: every term is
  inferred. The reports do not give the classes' final dates, so no class ever falls due in this spec.
credit: >
  Inferred from the trust's 41 monthly servicer's certificates to March 2026 (Form 10-D, SEC file no. 333-260819-04).
  Where those show nothing, the terms and clause names are borrowed from the prospectus of CarMax 2025-3.
calendar: {start: 2022-10-31, first: 2022-11-15}
tables:
  notes:
    a1: {balance: 245_510_000, price: 4.466%}
    a2a: {balance: 275_000_000, price: 5.34%}
    a2b: {balance: 205_700_000, price: 0.9%}
    a3: {balance: 456_420_000, price: 5.34%}
    a4: {balance: 96_430_000, price: 5.7%}
    b: {balance: 36_350_000, price: 6.01%}
    c: {balance: 33_500_000, price: 6.49%}
    d: {balance: 46_850_000, price: 8.08%}
parameters:
  initial_pool: 1_430_038_566.19
  oc_percentage: 2.4%
  reserve_required: 5_720_154.26

# carmax-2025-3.yaml has many more examples of the programme. These test this deal's own figures.
# Only 4,000,000 of Class D is left. A month's interest on it is 26,933.33, and the fee is 50,000.
examples:
  - name: The reserve pays interest that collections do not cover
    date: 2027-10-15
    opening: &last {a1: 0, a2a: 0, a2b: 0, a3: 0, a4: 0, b: 0, c: 0, d: 4_000_000, reserve: 1_000_000}
    inputs: &late {sofr: 3%, pool_begin: 60_000_000, pool_end: 37_820_925.59, finance_charge_collections: 50_000}
    periods:
      - inputs: {principal_collections: 0}
        expect: {reserve_draw: 26_933.33, d.interest.paid: 26_933.33, regular_principal.due: 500_000}
  - name: The reserve retires the notes as soon as it can
    date: 2027-10-15
    opening: {<<: *last, reserve: reserve_required}
    inputs: *late
    periods:
      - inputs: {principal_collections: 1_000_000}
        expect: {d.paid: 4_026_933.33, reserve.closing: 2_693_220.93}
