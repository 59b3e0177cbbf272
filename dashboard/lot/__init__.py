"""Everything about one lot: starting it, recording in it, reviewing it and deciding on it."""
