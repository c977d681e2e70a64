"""The formula language: its syntax, its types and its functions."""
