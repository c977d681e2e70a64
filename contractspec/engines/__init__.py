"""Interpreters of a program. The exact one is the authority for money."""
