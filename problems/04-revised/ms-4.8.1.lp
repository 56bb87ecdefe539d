# Course chapter "Metoda simplex" (ASE), example 4.8.1.
# The revised simplex; one optimum
# Simplex revizuit; optim unic
max 3x1 + 4x2 + x3 + 2x4 + 2x5 + x6
2x1 - 4x3 + 2x4 - 2x6 <= 5
2x1 - 4x2 + 4x4 - 2x5 + 2x6 >= 1
x2 + x3 = 1
x4 + x5 + x6 = 1
x1, x2, x3, x4, x5, x6 >= 0
