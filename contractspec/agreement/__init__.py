"""Agreements: reading their documents, outlining their clauses, and tracing a spec to them."""

from contractspec.agreement.tracing.results import Finding, Trace
from contractspec.agreement.tracing.running import trace

__all__ = ["Finding", "Trace", "trace"]
