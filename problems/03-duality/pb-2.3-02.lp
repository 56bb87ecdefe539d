# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.3, problem 2.
# The dual simplex; infeasible
# Simplex dual; fără soluții
min 5x1 - 4x2 + 3x3 - 2x4
3x1 - 4x2 + 2x3 <= -6
x2 + x3 - 1/4x4 <= 3
-x3 + 2x4 <= -3
x1, x2, x3, x4 >= 0
