"""Marking homework, practice at a prompt, and making exercises."""
