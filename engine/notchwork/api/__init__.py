"""The functions that `notchwork` exports."""
