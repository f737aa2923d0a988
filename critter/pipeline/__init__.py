"""Analysis, transfer and generation, over a loaded grammar."""
