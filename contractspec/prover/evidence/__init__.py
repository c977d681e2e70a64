"""Stored evidence: its format, writing it, and checking it again."""
