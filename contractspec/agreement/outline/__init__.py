"""From lines of text to clauses, under the names that a lawyer would cite."""
