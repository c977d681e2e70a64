"""Files and tables: text, YAML, CSV, Excel and HTML, and output that is whole or absent."""
