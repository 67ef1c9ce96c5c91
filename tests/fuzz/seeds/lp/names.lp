minimize
obj: 3 x_Kiel,Bern_ + 2 q/2024 + y[a,b] + 1
subject to
c_(a,_b)_: 2 <= x_Kiel,Bern_
 + q/2024 <= 6
17: y[a,b] >= 1
Bounds
-infinity <= q/2024 <= 4
y[a,b] free
General
x_Kiel,Bern_
End
