"""Users' tables: CSV and Excel files read exactly as people save them, and written so that they read back."""

from contractspec.tables.options import TableOptions
from contractspec.tables.reading import read_table, table_from_rows
from contractspec.tables.table import Table
from contractspec.tables.writing import Cell, set_text, sheet_title, write_tables

__all__ = ["Cell", "Table", "TableOptions", "read_table", "set_text", "sheet_title", "table_from_rows", "write_tables"]
