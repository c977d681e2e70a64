"""Test cases for another model: realistic inputs that reach every branch of a spec, with exact expected amounts."""
