"""Pictures, drawn as SVG."""
