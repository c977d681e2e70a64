"""Questions for a solver: terms, the contracts that stand in for nonlinear values, SMT-LIB text, and the solvers."""
