format: 1
name: "Structure C: revenue share"
description: The investor and the sponsor divide revenue in fixed shares.
credit: Scala and Monaco, A Computational Framework for Financial Structures, section 7.5.

parameters:
  investor_share: {value: 70%, range: [0, 1], label: Investor Share}

inputs:
  revenue: {into: available}

accounts:
  available: {label: Available Funds}

positions:
  investor: {residual: true, label: Investor}
  sponsor: {residual: true, label: Sponsor}

waterfall:
  - clause: 7.5
    pay: {shares: {investor: investor_share, sponsor: 1 - investor_share}}
    from: available

examples:
  - name: Revenue is split seven to three
    periods:
      - {inputs: {revenue: 110}, expect: {investor.paid: 77, sponsor.paid: 33}}
