"""One module for each way of turning an item's readings into a verdict."""
