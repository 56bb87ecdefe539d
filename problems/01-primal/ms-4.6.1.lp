# Course chapter "Metoda simplex" (ASE), example 4.6.1.
# The primal simplex; unbounded
# Simplex primal; optim infinit
max 3x1 + 4x2
-3x1 + 4x2 <= 12
-2x1 + x2 <= 2
x1 - 2x2 <= 2
x1, x2 >= 0
