# V. Preda and M. Bad, Culegere de probleme de cercetări operaționale, I, Universitatea din București, 1978, section 1.1, problem 4.
# A reciprocal objective with symbolic data
# Obiectiv de forma 1/f, cu date simbolice
min 1/((A + B + C) x1 + B x2 + C x3)
x1 + x2 + x3 <= a
x1 - x2 + 2x3 <= a + b
2x1 + x2 - x3 <= 2a + c
x1, x2, x3 >= 0
assume a, b, c, A, B, C > 0
