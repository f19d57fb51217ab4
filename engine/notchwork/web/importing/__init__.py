"""A register on its way into a case, for a user who knows no option and no input's name."""
