"""Sentences, tokens, figures and spelling."""
