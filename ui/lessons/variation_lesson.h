#pragma once

#include "core/sensitivity/variation_steps.h"
#include "ui/lessons/tableau_sheet.h"

namespace paretoscope {

/// A limit or a cost as the symbol t in the tableau, with a page for each basis that is optimal on the way.
class VariationLesson : public Lesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::VariationLesson)
public:
    /// Null unless the request has a variation with pivots to show.
    static std::unique_ptr<Lesson> after(const std::shared_ptr<const Answer>& answer, const Request& request);
    VariationLesson(std::shared_ptr<const Answer> taught, const Request& asked)
        : Lesson(std::move(taught), asked), variation_(*answer->problem, asked), pieces_(pivotsAlong(variation_)) {}

    int pageCount() const override { return static_cast<int>(pieces_.size()); }
    Page page(int index) override;
    std::optional<int> pageOfVariation() const override { return 0; }

private:
    TableauSheet tableauOf(const VariationPiece& piece) const;
    Picture plotOf(const VariationPiece& present) const;
    QString whatEnds(const VariationPiece& piece, const TableauSheet& tableau) const;

    Variation variation_;
    std::vector<VariationPiece> pieces_;
};

} // namespace paretoscope
