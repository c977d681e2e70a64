"""Guesswork: invariants, local facts and violating inputs. Nothing here is trusted; all of it is proved or replayed."""
