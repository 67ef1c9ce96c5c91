\ A workshop makes tables and chairs.
Maximize
  profit: 50 tables + 40 chairs
Minimize
  waste: 9 tables + 3 chairs
Subject To
  wood:   6 tables + 4 chairs <= 240
  labour:   tables + 2 chairs <= 60
  demand:              chairs <= 20
End
