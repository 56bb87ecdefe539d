# Course chapter "Metoda simplex" (ASE), example 4.2.1.
# The primal simplex; one optimum
# Simplex primal; optim unic
max 2x1 + x2
x1 - x2 <= 4
3x1 - x2 <= 18
-x1 + 2x2 <= 6
x1, x2 >= 0
