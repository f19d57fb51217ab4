"""What every layer needs: complaints, limits, and where the shipped files are."""
