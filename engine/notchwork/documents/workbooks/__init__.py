"""Workbooks of each format, read as grids. A reader is imported only when a file needs it."""
