"""One module a method. Each is a generator that yields events and returns its verdict."""
