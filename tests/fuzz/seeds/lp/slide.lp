min (f1, f2)
where f1 = 3x - w
f2: x + w
s.t. x \le 4   (Plant 1)
2w + 9y ≤ 12 (wood)
and x \geq 0 and w >= 0
y ∈ {0,1}
