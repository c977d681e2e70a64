"""A spec in plain English."""
