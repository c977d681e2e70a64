"""A first spec, written from the readings of an agreement's clauses. What is not plain becomes an open item."""
