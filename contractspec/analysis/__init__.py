"""Work on specs with data: running, reconciling, studies and design search."""
