# Lecture "Probleme de optimizare liniară".
# Every kind of sign and relation, for tutor form
# Toate tipurile de semne și de relații, pentru tutor form
min 2x1 - 3x2 + x3 + 5x4
3x1 + 2x2 - x3 - 2x4 <= -3
x1 - 3x2 + 2x3 - x4 = 2
2x1 + x2 - 2x3 + 3x4 >= 5
x1, x4 >= 0
x2 <= 0
x3 free
