# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 13.
# An absolute value with a degenerate pivot; finite optimum
# Modul, cu un pas degenerat; optim finit
min |2x1 - x2| + 2x4
x1 + x2 - x3 <= 1
x2 + x4 >= 1
x1, x2, x3, x4 >= 0
