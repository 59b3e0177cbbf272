"""The pages about a whole project."""
