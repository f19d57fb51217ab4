"""Exact values, their types, and the ways a value can be missing."""
