"""Records out: PDF, XLSX and CSV."""
