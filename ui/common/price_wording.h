#pragma once

#include "core/frontier/frontier.h"

#include <QCoreApplication>

namespace paretoscope {

/// What one objective costs in terms of another, as one would say it. Prices are for a step of the second objective
/// that suits its range: a whole unit, a thousand of them, or a hundredth of a percentage point.
class PriceWording {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::PriceWording)

public:
    /// It has two objectives, and must outlive this.
    explicit PriceWording(const Frontier& frontier);

    /// "€ per ms saved"
    QString heading() const;
    /// The figure under that heading, for a price as `priceBetween` gives it.
    double figure(double price) const { return price * factor_; }
    /// "207 € for each ms saved"
    QString sentence(double price) const { return sentenceWith(figureText(price)); }
    /// The same for a range of prices.
    QString sentence(double least, double most) const;

    /// Its name; but a map's objectives are named after their units, which nobody has a share more of.
    static QString quantityOf(const Objective& objective);
    /// "4 % more cost buys 12 % less CO2", in any number of objectives. Empty unless something is given up and
    /// something gained.
    static QString trade(const Frontier& frontier, const std::vector<double>& from, const std::vector<double>& to);

private:
    QString figureText(double price) const;
    QString sentenceWith(const QString& figure) const;
    QString stepText(bool namesObjective) const;

    const Frontier& frontier_;
    double step_ = 1;
    double factor_ = 1;
};

} // namespace paretoscope
