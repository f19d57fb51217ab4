"""Measurements of Notchwork. `python -m benchmarks` runs those of speed."""
