"""Trees and typed semantic graphs, drawn in the terminal, as DOT and as SVG."""
