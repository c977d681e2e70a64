"""The float engines, which run many scenarios at once: the NumPy operator and the compiled kernel."""
