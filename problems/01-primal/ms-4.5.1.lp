# Course chapter "Metoda simplex" (ASE), example 4.5.1.
# The primal simplex with a degenerate pivot; one optimum
# Simplex primal, cu un pas degenerat; optim unic
max 3/4x4 - 20x5 + 1/2x6 - 6x7
x1 + 1/4x4 - 8x5 - x6 + 9x7 = 0
x2 + 1/2x4 - 12x5 - 1/2x6 + 3x7 = 0
x3 + x6 = 1
x1, x2, x3, x4, x5, x6, x7 >= 0
