# Course chapter "Metoda simplex" (ASE), example 4.6.3.
# Two phases with a free variable; one optimum
# Două faze, cu o variabilă oarecare; optim unic
min 3x1 + 2x2
-x1 + 2x2 >= 2
-3x1 + x2 <= 3
x2 >= 0
x1 free
