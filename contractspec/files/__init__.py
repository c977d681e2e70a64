"""Reading and writing files safely: text, YAML and JSON documents, numbers, and whole-or-nothing output."""
