# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 4, problem 3f.
# pb-4-03 with a new variable; unbounded
# pb-4-03 cu o variabilă nouă; optim infinit
max 3x1 - 2x2 - x3
5x1 - x2 + 2x3 - x7 <= 13
3x1 + 2x2 - x3 - x7 >= -4
x1 - x2 + x3 - 5x7 <= 6
x1, x2, x3, x7 >= 0
