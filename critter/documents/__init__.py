"""Reading documents, and laying their translations out in the same shape."""
