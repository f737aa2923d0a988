"""The limits on input and work that belong to no one stage. docs/limits.md lists every limit."""

MAX_JOBS = 256
# The CPU time that a worker may spend on one segment: a backstop, far above what the inference budgets allow.
WORKER_SECONDS = 120
# The wait for a scheduler to answer, and for its first worker.
CLUSTER_SECONDS = 15
