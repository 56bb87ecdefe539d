# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 19.
# An absolute value with a degenerate pivot; finite optimum
# Modul, cu un pas degenerat; optim finit
min |x1 - 2x2 + 2x3| + 4x4
5x1 - x2 + 5x3 >= -10
3x2 + x4 = 4
x1, x2, x3, x4 >= 0
