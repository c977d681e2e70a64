"""Holding a spec against the words of its agreement."""
