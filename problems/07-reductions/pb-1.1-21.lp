# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 21.
# A ratio as the objective; finite optimum
# Obiectiv fracționar; optim finit
min 1/(11x1 + 5x2 + 3x3)
x1 + x2 + x3 <= 10
x1 - x2 + 2x3 <= 100
2x1 + x2 - x3 <= 1000
x1, x2, x3 >= 0
