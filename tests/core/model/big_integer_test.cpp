#include "core/model/big_integer.h"

#include <QTest>

using namespace paretoscope;

namespace {

/// Numbers on either side of where a limb ends, each with its value by another way.
std::vector<std::pair<Int128, BigInteger>> numbersAtTheEdges() {
    std::vector<std::pair<Int128, BigInteger>> numbers;
    for (const int bits : {0, 63, 64, 126})
        for (const int offset : {-1, 0, 1})
            for (const int sign : {-1, 1})
                numbers.emplace_back(sign * ((Int128{1} << bits) + offset), sign * ((BigInteger(1) << bits) + offset));
    numbers.emplace_back(-(Int128{1} << 126) * 2, -(BigInteger(1) << 127));
    return numbers;
}

} // namespace

class BigIntegerTest : public QObject {
    Q_OBJECT

private slots:
    void productsAreExact() {
        const auto numbers = numbersAtTheEdges();
        for (const auto& [a, bigA] : numbers) {
            QVERIFY(bigIntegerOf(a) == bigA);
            for (const auto& [b, bigB] : numbers) {
                BigInteger total = 7;
                addProduct(total, a, b);
                addProduct(total, bigA, b);
                QVERIFY(total == 7 + 2 * bigA * bigB);
            }
        }
    }

    void productsCompareExactly() {
        const auto numbers = numbersAtTheEdges();
        for (const auto& [a, bigA] : numbers)
            for (const auto& [b, bigB] : numbers)
                for (const auto& [c, bigC] : numbers)
                    for (const auto& [d, bigD] : numbers)
                        QCOMPARE(isProductGreater(a, b, c, d), bigA * bigB > bigC * bigD);
    }
};

QTEST_APPLESS_MAIN(BigIntegerTest)
#include "big_integer_test.moc"
