"""Agreements: reading their documents, outlining their clauses, and holding a spec against them."""
