#pragma once

namespace paretoscope {

/// The low two bits say which ways a variable may enter: up, down.
enum class BasisStatus : unsigned char { fixed = 0, atLower = 1, atUpper = 2, free = 3, basic = 4 };

/// What leaves the basis along a ray.
inline constexpr int noVariable = -1;

/// Finding a feasible basis, optimising the first objective, and letting λ fall.
enum class Phase : unsigned char { feasibility, start, sweep };

} // namespace paretoscope
