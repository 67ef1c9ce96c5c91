#include "core/model/big_integer.h"

#include <array>

namespace paretoscope {
namespace {

static_assert(GMP_NUMB_BITS == 64);

std::array<mp_limb_t, 2> limbsOfSize(Int128 value) {
    const UInt128 size = value < 0 ? -static_cast<UInt128>(value) : static_cast<UInt128>(value);
    return {static_cast<mp_limb_t>(size), static_cast<mp_limb_t>(size >> 64)};
}

int signOfWide(Int128 value) {
    return static_cast<int>(value > 0) - static_cast<int>(value < 0);
}

/// A number on the stack, for GMP to read.
class Operand {
public:
    explicit Operand(Int128 value) : limbs_(limbsOfSize(value)) {
        mpz_roinit_n(number_, limbs_.data(), value < 0 ? -2 : 2);
    }
    Operand(const Operand&) = delete;
    Operand& operator=(const Operand&) = delete;

    mpz_srcptr get() const { return number_; }

private:
    std::array<mp_limb_t, 2> limbs_;
    mpz_t number_;
};

std::array<mp_limb_t, 4> limbsOfProduct(Int128 a, Int128 b) {
    std::array<mp_limb_t, 4> product;
    mpn_mul_n(product.data(), limbsOfSize(a).data(), limbsOfSize(b).data(), 2);
    return product;
}

} // namespace

BigInteger bigIntegerOf(Int128 value) {
    return BigInteger(Operand(value).get());
}

void addProduct(BigInteger& total, Int128 a, Int128 b) {
    mpz_addmul(total.get_mpz_t(), Operand(a).get(), Operand(b).get());
}

void addProduct(BigInteger& total, const BigInteger& a, Int128 b) {
    mpz_addmul(total.get_mpz_t(), a.get_mpz_t(), Operand(b).get());
}

bool isProductGreater(Int128 a, Int128 b, Int128 c, Int128 d) {
    const int left = signOfWide(a) * signOfWide(b);
    const int right = signOfWide(c) * signOfWide(d);
    if (left != right || left == 0)
        return left > right;
    const int order = mpn_cmp(limbsOfProduct(a, b).data(), limbsOfProduct(c, d).data(), 4);
    return left > 0 ? order > 0 : order < 0;
}

} // namespace paretoscope
