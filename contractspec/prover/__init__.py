"""Proofs about a program: properties, induction, counterexamples, evidence and comparison."""
