"""What can be told from a clause's words. One reader serves both `trace` and `draft`, and knows nothing of specs."""
