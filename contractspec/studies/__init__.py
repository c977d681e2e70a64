"""Studies: several structures on the same inflow paths, with metrics, feasibility and design search."""
