"""The notation of grammars, lexicons, types, schemas and transfer entries."""
