# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 3d.
# pb-4-03 with a new column; one optimum
# pb-4-03 cu o coloană schimbată; optim unic
max 3x1 - 2x2 - x3
5x1 + 2x3 <= 13
3x1 - x2 - x3 >= -4
x1 + 2x2 + x3 <= 6
x1, x2, x3 >= 0
