"""Builds the manual: `sphinx-build -W docs build/manual`."""

import sys
from pathlib import Path

from contractspec import __version__

sys.path.insert(0, str(Path(__file__).parent / "extensions"))

project = "contractspec"
release = __version__
language = "en_GB"

extensions = ["myst_parser", "contractspec.report.sphinx", "references"]
exclude_patterns = ["extensions"]
myst_heading_anchors = 3
smartquotes_action = "q"  # dashes and dots stay as typed: `--set` is an option

html_theme = "furo"
html_title = f"contractspec {release}"
html_static_path = ["static"]
html_css_files = ["manual.css"]
html_show_copyright = False
html_copy_source = False
