"""SWI-Prolog, and the modules that run the compiled programs."""
