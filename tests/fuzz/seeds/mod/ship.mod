/* Plants and their lanes */
set P "plants"; set L within P cross P;
param room{P} >= 0; param far{L} default 2; param rate integer, := 3; param name symbolic := "table";
table plants IN "CSV" name & ".csv": P <- [plant], room ~ tonnes;
var x{(a, b) in L} >= 0, <= room[a]; var open{P} binary;
minimize cost: sum{(a, b) in L} rate * far[a, b] * x[a, b] + 1.5;
maximize sent: sum{(a, b) in L} x[a, b];
s.t. used{p in P}: sum{(p, b) in L} x[p, b] <= 9 * open[p];
for {p in P} { check room[p] > 0; printf "%s", p > "out.txt"; }
solve; display x;
data;
set L := (Köln, 'Bad Ems') ('Bad Ems', Köln);
end;
