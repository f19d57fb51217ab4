"""From rule files to a checked Methodology."""
