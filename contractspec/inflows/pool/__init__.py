"""Pools of cash-flow generating units: loans, leases, receivables and exposures."""
