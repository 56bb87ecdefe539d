"""Problems, their numbers and their forms. Nothing here reads, solves or prints."""
