"""From the files of a grammar to Prolog programs and word tables."""
