"""The things that a waterfall is about: parameters, inputs, accounts, positions, triggers and other state."""

from contractspec.spec.terms.holdings import Account, Cap, CapPeriod, DeficiencyLedger
from contractspec.spec.terms.positions import Fee, Note, Position, Residual
from contractspec.spec.terms.triggers import Trigger
from contractspec.spec.terms.values import Definition, Input, Parameter, ProForma, Rounding, Schedule, State

__all__ = [
    "Account",
    "Cap",
    "CapPeriod",
    "DeficiencyLedger",
    "Definition",
    "Fee",
    "Input",
    "Note",
    "Parameter",
    "Position",
    "ProForma",
    "Residual",
    "Rounding",
    "Schedule",
    "State",
    "Trigger",
]
