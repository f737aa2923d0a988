"""Measures Critter beside Apertium. docs/performance.md explains each figure."""
