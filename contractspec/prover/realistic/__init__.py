"""A search for tables that look like a deal's own reports, and that meet given conditions."""
