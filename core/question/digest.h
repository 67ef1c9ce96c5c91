#pragma once

#include "core/model/decimal.h"
#include "core/model/program.h"

#include <bit>
#include <concepts>

namespace paretoscope {

/// The hash behind fingerprints. std::hash may differ between machines and releases.
class Digest {
public:
    template <class... Values>
    void add(const Values&... values) {
        (mix(values), ...);
    }
    std::uint64_t value() const { return state_; }

private:
    void stir(std::uint64_t word) {
        state_ = (state_ ^ word) * 0x9E3779B97F4A7C15;
        state_ ^= state_ >> 32;
    }
    void mix(double number) { stir(std::bit_cast<std::uint64_t>(number + 0.0)); }
    void mix(std::integral auto number) { stir(static_cast<std::uint64_t>(number) + 1); }
    void mix(const std::string& text) {
        mix(text.size());
        for (const char letter : text)
            mix(static_cast<unsigned char>(letter));
    }
    void mix(const std::vector<std::string>& texts) {
        mix(texts.size());
        for (const std::string& text : texts)
            mix(text);
    }
    void mix(std::optional<Decimal> number) {
        // 1.50 is 1.5.
        for (; number && number->mantissa != 0 && number->mantissa % 10 == 0; ++number->exponent)
            number->mantissa /= 10;
        number ? add(number->mantissa, number->mantissa == 0 ? 0 : number->exponent) : add(infinity);
    }

    std::uint64_t state_ = 1;
};

} // namespace paretoscope
