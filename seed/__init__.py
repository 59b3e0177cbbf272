"""The built-in rule packs and the demo project."""
