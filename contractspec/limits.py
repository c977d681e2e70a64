"""Sizes past which input is refused. Each is far above any real deal; the manual lists them."""

DOCUMENT_BYTES = 2_000_000
DOCUMENT_VALUES = 200_000
"""Values in a spec or study, counted after YAML aliases are expanded."""
NESTING = 40
EXTENDED_FILES = 10
"""Files that a spec extends, directly or through one another."""
CHANGED_VALUES = 1_000_000
"""Changes, such as `remove`, that a deal makes to one section of its programme, times the values in that section."""
FORMULA_LENGTH = 10_000
FORMULA_DEPTH = 40
DEFINITION_DEPTH = 150
"""How deep a formula may be once the definitions and groups that it uses are written out."""
WINDOW = 120
"""Periods that `sum_last`, `average_last`, `ahead` or `sum_ahead` may span."""
EXPONENT = 1_024
"""The exponent of a power must be smaller than this, whatever its sign."""
NUMBER_DIGITS = 40
"""Digits in a written number, and the greatest size of its exponent."""
RESULT_DIGITS = 4_000
"""Digits in the numerator or denominator of a value that the exact engine computes."""
FAULTS = 100
"""Faults in a spec's names and formulas after which checking stops."""
STEPS = 2_000
PAYEES = 50_000
"""Payees in all of a spec's steps, once groups are written out."""
SPLIT_PAYEES = 200
"""Payees that share one amount pro rata or in fixed shares."""
PROGRAM_VALUES = 500_000
PERIODS = 10_000
SCENARIOS = 100_000_000
TABLE_BYTES = 200_000_000
"""A table's size, and a workbook's once unpacked."""
TABLE_CELLS = 20_000_000
LOAN_PERIODS = 20_000_000
"""Loans times periods, in a pool drawn loan by loan."""
SECTORS = 1_000
"""Sectors of a pool's copula."""
POOL_GROWTH = 10_000
"""How many times over a revolving balance may grow before it matures."""
CLAIMS_A_PERIOD = 100_000
"""The mean number of insurance claims in a period."""
FLOAT_UNITS = 2**48
"""Rounding units, such as cents, in cash or an opening balance given to a float engine."""
FLOAT_SIZE = 1e60
"""The size of any other number that a float engine is given or carries."""
SHEET_ROWS = 1_048_576
"""A table's rows, which are those of an Excel sheet."""
SHEET_COLUMNS = 16_384
SWELLING = 100
"""How many times its packed size a large part of a workbook or Word file may be. A sheet of zeros stays below it."""
AGREEMENT_BYTES = 100_000_000
"""An agreement's size, and a Word file's once unpacked."""
AGREEMENT_CHARACTERS = 10_000_000
AGREEMENT_LINES = 300_000
AGREEMENT_PAGES = 3_000
HTML_TAGS = 3_000_000
HTML_NESTING = 250
"""How deep the tags of a web page may be nested."""
REPORT_BYTES = 30_000_000
"""One filed report."""
REPORT_LINES = 100_000
REPORT_LINE_LENGTH = 10_000
"""Characters on one line of a report in plain text."""
REPORT_COLUMNS = 1_000
REPORT_CELLS = 1_000_000
"""Rows times columns, in a report that holds many periods."""
REPORTS = 20_000
"""Files in one command, and in one archive."""
ARCHIVE_BYTES = 500_000_000
"""An archive of reports, packed or unpacked."""
MAP_COLUMNS = 5_000
WORKBOOK_CELLS = 2_000_000
"""Rows times periods in an exported workbook."""
TIMEOUT = 1_000_000
"""Seconds that a solver may be allowed for one question."""
SWEEP_POINTS = 1_000
DESIGN_COMBINATIONS = 10_000
"""Specs, orders and listed values of parameters, multiplied together, in a design search."""
