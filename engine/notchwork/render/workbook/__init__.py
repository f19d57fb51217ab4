"""Workbooks. openpyxl is slow to import, so import these only to write one."""
