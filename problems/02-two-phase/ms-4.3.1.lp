# Course chapter "Metoda simplex" (ASE), example 4.3.1.
# Big-M, as in tableaux 4.3.1 to 4.3.4 of the chapter
# Metoda penalizării, ca în tabelele 4.3.1–4.3.4 din capitol
max 2x1 + 3x2
2x1 + x2 >= 40
x1 + 3x2 >= 30
x1 + x2 <= 30
x1, x2 >= 0
