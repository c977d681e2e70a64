"""Holding each rule against the reading of its clause. Each aspect agrees, differs or was not read."""
