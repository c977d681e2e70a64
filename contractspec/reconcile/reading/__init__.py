"""A filed report, in any format, as labelled lines. Nothing here knows of maps or specs.

files -> rows of cells that know where they stand (html, text, pdf, sheets) -> lines with labels, sections and columns
"""
