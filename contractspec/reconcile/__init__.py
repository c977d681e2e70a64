"""Holding a spec against what the servicer or trustee reported."""
