#pragma once

#include "core/model/decimal.h"

#include <gmpxx.h>

namespace paretoscope {

/// Arithmetic gives expression templates, so name this type rather than `auto` for a result.
using BigInteger = mpz_class;

// GMP takes nothing wider than a long. Beyond room for their result, these allocate nothing.

BigInteger bigIntegerOf(Int128 value);
/// total += a × b
void addProduct(BigInteger& total, Int128 a, Int128 b);
void addProduct(BigInteger& total, const BigInteger& a, Int128 b);
/// Whether a × b > c × d.
bool isProductGreater(Int128 a, Int128 b, Int128 c, Int128 d);

// The same for numbers that are known to be narrow.

inline void addProduct(Int128& total, Int128 a, std::int64_t b) {
    total += a * b;
}

inline bool isProductGreater(std::int64_t a, std::int64_t b, std::int64_t c, std::int64_t d) {
    return Int128{a} * b > Int128{c} * d;
}

} // namespace paretoscope
