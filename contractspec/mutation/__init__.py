"""Mutation testing: make the mistakes that people make in translating a deal, and see which the spec would notice."""
