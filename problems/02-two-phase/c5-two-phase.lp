# Notes "Curs 5".
# Two phases with a redundant equation; one optimum
# Două faze, cu o ecuație redundantă; optim unic
min 2x1 + 3x2
x1 - x2 + x3 = 1
x1 + x2 + x4 = 1
x1 - 2x2 + x5 = 1
2x1 + x3 + x4 = 2
x1, x2, x3, x4, x5 >= 0
