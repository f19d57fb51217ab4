"""From case files to a typed Case."""
