"""A methodology once it is loaded."""
