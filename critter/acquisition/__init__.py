"""Growing the lexicon: the builder, the WordNet mapper and analogy."""
