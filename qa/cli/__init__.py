"""The qa command."""
