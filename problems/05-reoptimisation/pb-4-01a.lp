# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 1a.
# pb-4-01 with new costs; one optimum
# pb-4-01 cu alte costuri; optim unic
min -x1 - x2 + x3
x1 + 3x2 + 2x3 = 3
3x1 + 3x2 + x3 = 4
x1, x2, x3 >= 0
