"""Formulas and conditions: from text to typed, immutable trees."""
