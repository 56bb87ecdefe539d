"""A class: who has which problem, whose each sheet is, and the marks of all."""
