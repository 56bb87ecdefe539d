"""The limits that every reader keeps."""

MAX_BYTES = 10 * 2**20
MAX_NESTING = 100
MAX_DIGITS = 1000
MAX_SIZE = 10_000
MAX_TOKENS = 400_000
LONGEST_LINE = 2 * MAX_TOKENS
# Of Word, Excel and PDF files. Empty cells, rows and characters cost no elements, but they cost time.
MAX_ELEMENTS = 400_000
MAX_WALKED = 3_000_000
WIDEST_ROW = 300
# Of a PDF, and of each of its pages.
MAX_PAGES = 200
MAX_RULES = 20_000
# Of the sheets that one command marks, and of all that it takes out of archives.
MAX_SHEETS = 5000
MAX_UNPACKED = 100 * MAX_BYTES
