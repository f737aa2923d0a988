"""Learning patterns from reports, and measuring how well analogy chooses."""
