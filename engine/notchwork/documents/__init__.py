"""Reading and writing files: text, YAML with places, and JSON Schema."""
