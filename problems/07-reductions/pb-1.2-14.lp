# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 14.
# A ratio as the objective, with a degenerate pivot
# Obiectiv fracționar, cu un pas degenerat
min 1/(6x1 + 8x2 + 12x3 + 10x4)
x1 + x2 + x4 = 2
x1 + 2x2 + x3 = 4
x2 + x3 + x4 = 3
x1, x2, x3, x4 >= 0
