#include "core/engines/simplex/basis_factor.h"
#include "core/model/dice.h"

#include <QTest>

using namespace paretoscope;

namespace {

using Matrix = std::vector<std::vector<double>>; ///< by column

/// Its shuffled diagonal is heavy enough to keep it regular.
Matrix randomMatrix(Dice& dice, int size, int entriesInAColumn) {
    std::vector<int> rows(size);
    for (int row = 0; row < size; ++row) {
        rows[row] = row;
        std::swap(rows[row], rows[dice.between(0, row)]);
    }
    Matrix matrix(size, std::vector<double>(size));
    for (int column = 0; column < size; ++column) {
        for (int entry = dice.between(0, entriesInAColumn); entry > 0; --entry)
            matrix[column][dice.between(0, size - 1)] = dice.between(-9, 9) / 3.0;
        matrix[column][rows[column]] = 3 * entriesInAColumn + 1;
    }
    return matrix;
}

SparseLines sparse(const Matrix& matrix) {
    SparseLines columns;
    for (const std::vector<double>& column : matrix) {
        for (int row = 0; row < std::ssize(column); ++row)
            if (column[row] != 0)
                columns.add(row, column[row]);
        columns.endLine();
    }
    return columns;
}

/// The largest error of solving both ways for a unit vector.
double errorOf(const BasisFactor& factor, const Matrix& matrix, int unit) {
    std::vector<double> x(matrix.size());
    x[unit] = 1;
    std::vector<double> y = x;
    factor.solve(x);
    factor.solveTransposed(y);
    double error = 0;
    for (int line = 0; line < std::ssize(matrix); ++line) {
        std::array<double, 2> sums{};
        for (std::size_t at = 0; at < matrix.size(); ++at)
            sums = {sums[0] + matrix[at][line] * x[at], sums[1] + matrix[line][at] * y[at]};
        for (const double sum : sums)
            error = std::max(error, std::abs(sum - (line == unit ? 1 : 0)));
    }
    return error;
}

} // namespace

class FactorTest : public QObject {
    Q_OBJECT

private slots:
    void solvesBothWaysBeforeAndAfterUpdates() {
        BasisFactor factor;
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const int size = dice.between(1, 90);
            Matrix matrix = randomMatrix(dice, size, std::array{1, 3, 6, 40}[seed % 4]);
            QVERIFY(factor.factorise(sparse(matrix)));
            for (int update = 0; update < 5; ++update) {
                QVERIFY2(errorOf(factor, matrix, dice.between(0, size - 1)) < 1e-10, qPrintable(QString::number(seed)));
                const std::vector<double> entering = randomMatrix(dice, size, 4)[0];
                IndexedVector solved;
                solved.reset(size);
                for (int row = 0; row < size; ++row)
                    solved.at(row) = entering[row];
                factor.solve(solved);
                solved.findNonZeros();
                const int position =
                    std::ranges::max(solved.nonZeros, {}, [&](int at) { return std::abs(solved[at]); });
                factor.replaceColumn(position, solved);
                matrix[position] = entering;
            }
        }
    }

    /// Such lines take a path of their own, which keeps the time linear.
    void aVeryLongRowAndColumnAreFactorised() {
        Dice dice(1);
        constexpr int size = 2100;
        Matrix matrix = randomMatrix(dice, size, 2);
        for (int line = 0; line < size; ++line) {
            matrix[7][line] += 0.001 * dice.between(1, 3);
            matrix[line][11] += 0.001 * dice.between(1, 3);
        }
        BasisFactor factor;
        QVERIFY(factor.factorise(sparse(matrix)));
        for (const int unit : {7, 11, 2000})
            QVERIFY(errorOf(factor, matrix, unit) < 1e-10);
    }

    void aSingularMatrixIsRefused() {
        for (unsigned seed = 0; seed < 300; ++seed) {
            Dice dice(seed);
            const int size = dice.between(3, 60);
            Matrix matrix = randomMatrix(dice, size, std::array{1, 3, 30}[seed % 3]);
            for (int row = 0; row < size; ++row)
                matrix[size - 1][row] = seed % 5 == 0 ? 0 : matrix[0][row] / 3 - (seed % 2) * matrix[1][row];
            QVERIFY2(!BasisFactor().factorise(sparse(matrix)), qPrintable(QString::number(seed)));
        }
    }
};

QTEST_APPLESS_MAIN(FactorTest)
#include "factor_test.moc"
