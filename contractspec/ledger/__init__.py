"""The exact engine, its inputs, its ledger and its explanations. It is the authority for money."""
