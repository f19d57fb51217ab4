"""Deriving facts from a Case, and recording why."""
