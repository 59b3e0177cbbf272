"""What the product is timed against: plain scripts that import nothing of it."""
