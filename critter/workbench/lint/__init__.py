"""Mistakes that can be found in a grammar without running it."""
