# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 2.1, problem 3.
# Writing the dual; unbounded
# Scrierea dualei; optim infinit
min -3x1 - 2x2 - x3
x1 - 2x2 - x3 <= 2
x1 - 3x3 <= 0
x1 - 2x2 <= 1
x1, x2, x3 >= 0
