"""Typed feature structures with default inheritance, after the ACQUILEX LKB."""
