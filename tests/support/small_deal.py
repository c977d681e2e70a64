"""A deal small enough to work by hand: a fee of 10, two notes at 1% a month, and a reserve of 20."""

from contractspec import loads

TEXT = """\
format: 1
name: Small Deal
rounding: {unit: 0.01}
calendar: {start: 2026-01-15, every: month}
parameters:
  fee: 10
  coupon: {value: 12%, range: [0, 50%]}
inputs:
  cash: {into: available}
  stressed: {type: flag, default: false}
accounts:
  available: {}
  reserve: {opening: 20, carries: true}
positions:
  servicer: {fee: fee}
  a: {balance: 1000, rate: coupon, day_count: 30/360}
  b: {balance: 500, rate: coupon, day_count: 30/360}
  equity: {residual: true}
triggers:
  turbo: {when: stressed}
waterfall:
  - {clause: "1", pay: servicer, from: available}
  - {clause: "2", pay: {pro_rata: [a.interest, b.interest]}, from: [available, reserve]}
  - {clause: "3", pay: a.principal, amount: 100, from: available}
  - {clause: "4", pay: {in_order: [a.principal, b.principal]}, from: available, when: turbo}
  - {clause: "5", pay: equity, from: available}
"""

REPORTED = """\
reported:
  opening: {a: a_opening}
  lines:
    fee_paid: servicer.paid
    equity_paid: equity.paid
    interest: a.interest.paid + b.interest.paid
    a_closing: a.closing
    a_factor: {value: a.closing / a.original, unit: percent, tolerance: 0.005%}
    turbo_on: turbo
"""


def small_deal(more="", **replacements):
    """The deal with more sections. Each keyword gives a pair: some of its text, and what to put there."""
    text = TEXT + more
    for old, new in replacements.values():
        assert old in text
        text = text.replace(old, new)
    return loads(text, file="deal.yaml")


def cash(*amounts):
    return [{"cash": amount} for amount in amounts]
