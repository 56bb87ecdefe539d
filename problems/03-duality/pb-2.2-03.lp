# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.2, problem 3.
# The dual simplex; infeasible
# Simplex dual; fără soluții
min 3x1 + 4x2
9x1 + 30x2 <= 210
4x1 + 11x2 >= 44
6x1 + 4x2 >= 24
3x1 + 10x2 <= 30
x1, x2 >= 0
