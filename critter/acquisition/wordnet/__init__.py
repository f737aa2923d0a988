"""WordNet 3.0, its mapping to the semantic types, and the entries that follow from it."""
