# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.2, problem 1.
# The dual simplex; infeasible
# Simplex dual; fără soluții
max 2x1 - x2 + x3 - x4
6x1 - x2 - x4 = 5
2x1 - 1/3x2 - x3 = 3
3x1 + x5 = 2
x1, x2, x3, x4, x5 >= 0
