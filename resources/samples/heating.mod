# A day of district heating, in MWh, euros and kg of CO2.
set PLANTS;
param most{PLANTS};
param least{PLANTS};       # while it runs
param start_cost{PLANTS};
param fuel_cost{PLANTS};
param fuel_co2{PLANTS};
param power_use{PLANTS};   # for each MWh of heat
table plants IN "CSV" "heating-plants.csv":
  PLANTS <- [plant], most, least, start_cost,
  fuel_cost, fuel_co2, power_use;

set HOURS;
param need{HOURS};
param power_cost{HOURS};
param power_co2{HOURS};
table hours IN "CSV" "heating-hours.csv":
  HOURS <- [hour], need, power_cost, power_co2;

param tank >= 0, <= 120, := 20;
set BOILERS := {p in PLANTS: least[p] > 0};

var heat{p in PLANTS, HOURS} >= 0, <= most[p];
var run{BOILERS, HOURS} binary;
var start{BOILERS, HOURS} >= 0;
var stored{HOURS} >= 0, <= tank;

minimize cost:
  sum{p in PLANTS, h in HOURS}
    (fuel_cost[p] + power_use[p] * power_cost[h]) * heat[p,h]
  + sum{b in BOILERS, h in HOURS} start_cost[b] * start[b,h];
minimize co2:
  sum{p in PLANTS, h in HOURS}
    (fuel_co2[p] + power_use[p] * power_co2[h]) * heat[p,h];

s.t. balance{h in HOURS}:
  sum{p in PLANTS} heat[p,h] + (if h > 1 then stored[h-1])
  = need[h] + stored[h];
s.t. high{b in BOILERS, h in HOURS}: heat[b,h] <= most[b] * run[b,h];
s.t. low{b in BOILERS, h in HOURS}: heat[b,h] >= least[b] * run[b,h];
s.t. starts{b in BOILERS, h in HOURS}:
  start[b,h] >= run[b,h] - (if h > 1 then run[b,h-1]);
end;
