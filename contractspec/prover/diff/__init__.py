"""Two versions of a deal, side by side on the same inputs."""
