"""Planning studies as text, CSV and charts."""
