"""Typed text and files in."""
