"""Bounds on input, far above real use, so that a bad file fails fast instead of hanging."""

FILE_BYTES = 64 * 1024 * 1024
YAML_DEPTH = 40
YAML_ALIASED_NODES = 1_000_000
YAML_VALUES = 5_000_000  # counted before parsing, as lines, commas and opening brackets
SHEET_ROWS = 500_000
SHEET_COLUMNS = 1_000
TITLE_ROWS = 100  # above a header
CELLS = 20_000_000
WORKBOOK_BYTES = 256 * 1024 * 1024  # unpacked
WORKBOOK_PARTS = 10_000
WORKBOOK_TAGS = 20_000_000
WORKBOOK_TAGS_AT_ONCE = 500_000  # in one part, outside its rows and strings
FORMULA_CHARACTERS = 10_000
FORMULA_DEPTH = 100
TABLE_COLUMNS = 400
NUMBER_DIGITS = 60
NUMBER_EXPONENT = 60
RESULT_BITS = 12_000
PROBLEMS_SHOWN = 200
