# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 5d.
# pb-4-05 with a new column; one optimum
# pb-4-05 cu o coloană schimbată; optim unic
min -2x1 - x2 + x3 + x4
x1 - x2 + 2x3 + x4 <= 2
2x1 + x2 - 3x3 <= 6
x1 + x2 + x3 - x4 <= 7
x1, x2, x3, x4 >= 0
