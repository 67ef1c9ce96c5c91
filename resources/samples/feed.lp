\ Sacks of two feeds.
min cost: 2 x1 + 3 x2
subject to
  protein: x1 + 2 x2 >= 8
  fibre: 3 x1 + x2 >= 9
  store: x1 + x2 <= 7
