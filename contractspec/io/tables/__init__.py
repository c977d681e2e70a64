"""Users' tables: CSV and Excel files read exactly as people save them, and written so that they read back."""

from contractspec.io.tables.conventions import TableOptions
from contractspec.io.tables.reading import read_table, table_from_rows
from contractspec.io.tables.table import Table
from contractspec.io.tables.writing import Cell, set_text, sheet_title, write_tables

__all__ = ["Cell", "Table", "TableOptions", "read_table", "set_text", "sheet_title", "table_from_rows", "write_tables"]
