# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 3b.
# pb-4-03 with new costs; unbounded
# pb-4-03 cu alte costuri; optim infinit
max x1 - x2 + 3x3
5x1 - x2 + 2x3 <= 13
3x1 + 2x2 - x3 >= -4
x1 - x2 + x3 <= 6
x1, x2, x3 >= 0
