# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.2, problem 10.
# Two phases; unbounded
# Două faze; optim infinit
min 5x1 - x2 - 2x3
x1 + x2 + 2x3 >= 10
2x1 - x2 + x3 <= 8
2x1 + x2 - 4x3 >= -4
x1 - x2 - 6x3 <= -6
x1, x2, x3 >= 0
