"""Events to a Document: headings, sentences, formulas, tables and figures."""
