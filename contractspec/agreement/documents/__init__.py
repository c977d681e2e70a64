"""From an HTML, PDF, Word, Markdown or text file to lines of text that know their place."""
