*<meta creator='lp_solve v5.5'>
*<meta origsense='MAX'>
NAME
ROWS
 N R0
 L c
COLUMNS
 x R0 -3 c 1
RHS
 RHS R0 -7 c 4
BOUNDS
 UP BND idle 1
ENDATA
