"""The limits on input and work that belong to no one stage. docs/limits.md lists every limit."""

MAX_SEGMENT_CHARACTERS = 10_000
# Of the pieces of one segment, this many may use up their budgets before the rest are passed through.
MAX_EXHAUSTED_PIECES = 3

MAX_GRAMMAR_NESTING = 40
# The goals that one statement may have once its relations are expanded.
MAX_GOALS = 20_000
# Each optional word doubles the clauses of its rule.
MAX_OPTIONAL_ITEMS = 8

MAX_JOBS = 256
# The CPU time that a worker may spend on one segment: a backstop, far above what the budgets of the stages allow.
WORKER_SECONDS = 300
# The wait for a scheduler to answer, and for its first worker.
CLUSTER_SECONDS = 15
# The wait for new workers, once a cluster has lost all that it had.
EMPTY_CLUSTER_SECONDS = 120

# The wait for another process to finish writing the user's own words.
LEXICON_LOCK_SECONDS = 30
# The characters of a word or term given to the lexicon builder.
MAX_LEMMA_LENGTH = 100

# Of one request to the server: the texts in its list, the other wordings given for each, and its file.
MAX_REQUEST_TEXTS = 1_000
MAX_ALTERNATIVES = 5
MAX_UPLOAD_BYTES = 20_000_000
