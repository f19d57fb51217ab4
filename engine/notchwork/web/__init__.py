"""The workbench: a page and the JSON API behind it. Only `notchwork serve` imports this."""
