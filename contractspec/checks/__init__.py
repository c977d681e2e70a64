"""What `check` does: lint a spec and run its worked examples."""
