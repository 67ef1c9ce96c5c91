/* Objective function */
max: +3 x +2 a/b[1] +7;

c: +6 >= +x
 +a/b[1] >= 2;
x + 2 y >= 1;
R2: <= 9;
2 x >= -6;
-1e30 <= y <= 8;
int x,y;
bin b;
free f;
