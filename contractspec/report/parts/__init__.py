"""The parts of a review pack. Each is also a Sphinx directive, and most are what a notebook shows."""
