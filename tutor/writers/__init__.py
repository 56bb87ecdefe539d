"""A Document to text, Markdown, LaTeX or HTML; events to JSON; figures to pictures."""
