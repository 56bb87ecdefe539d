# Notes "Metodo del simplex".
# The primal simplex; one optimum
# Simplex primal; optim unic
min -3x1 - x2 - 3x3
2x1 + x2 + x3 + x4 = 2
x1 + 2x2 + 3x3 + x5 = 5
2x1 + 2x2 + x3 + x6 = 6
x1, x2, x3, x4, x5, x6 >= 0
