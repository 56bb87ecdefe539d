"""A Problem as a file that can be read again."""
