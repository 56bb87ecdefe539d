"""The formats that other solvers write. Each reader fills a `Builder`."""
