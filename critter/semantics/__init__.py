"""Semantic graphs, their types and their schemas."""
