\ Which projects to fund. Profit and budget are in millions.
max profit: 9 port + 3 clinic + 6 wind + 5 solar + park + 2 college
max jobs: 20 port + 55 clinic + 10 wind + 25 solar + 30 park + 70 college
Subject To
  budget: 12 port + 8 clinic + 6 wind + 6 solar + 3 park + 10 college <= 28
Binary
  port clinic wind solar park college
End
