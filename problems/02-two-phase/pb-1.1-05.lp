# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 5.
# Two phases with a degenerate pivot; infeasible
# Două faze, cu un pas degenerat; fără soluții
max 3x1 + 5x2 - 2x3
5x1 + 2x2 - x3 >= 0
2x1 - x2 + x3 >= 3
2x1 + x3 <= 4
-x1 + x2 = 6
x3 >= 0
x1 <= 0
x2 free
