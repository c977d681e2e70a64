format: 1
name: CarMax Auto Owner Trust 2020-2
extends: ../deals/carmax/libor.yaml
calendar: {start: 2020-04-29, first: 2020-05-15}
tables:
  notes:
    a1: {balance: 223_000_000, price: 1.25179%}
    a2a: {balance: 258_385_000, price: 1.75%}
    a2b: {balance: 65_000_000, price: 1.3%}
    a3: {balance: 388_134_000, price: 1.7%}
    a4: {balance: 106_731_000, price: 2.05%}
    b: {balance: 37_600_000, price: 2.9%}
    c: {balance: 31_820_000, price: 4.23%}
    d: {balance: 39_330_000, price: 5.75%}
parameters:
  initial_pool: 1_156_941_680.84
  oc_percentage: 1.45%
  reserve_required: 11_569_416.81
