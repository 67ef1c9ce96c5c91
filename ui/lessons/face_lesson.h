#pragma once

#include "core/methods/best/criterion.h"
#include "core/methods/best/exact_faces.h"
#include "ui/lessons/exact_lesson.h"

namespace paretoscope {

/// The best efficient solution: the further measure optimised over one efficient face on each page.
class FaceLesson : public ExactLesson {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::FaceLesson)
public:
    /// Null unless the request has such a measure, and the frontier was swept in fractions.
    static std::unique_ptr<Lesson> after(const std::shared_ptr<const Answer>& answer, const Request& request);
    FaceLesson(std::shared_ptr<const Answer> taught, const Request& asked);

    int pageCount() const override { return static_cast<int>(faces_.size()); }
    Page page(int index) override;

private:
    /// In the user's sign.
    Rational measureAt(const ExactFace& face) const;
    std::array<Rational, 2> objectivesAt(const PricedBasis& now, const ExactFace& face) const;
    Sheet facesUpTo(int index, const PricedBasis& now) const;
    /// The first of the best among those up to this one; null if one has no end.
    const ExactFace* bestUpTo(int index) const;

    Criterion criterion_;
    std::vector<Rational> costs_;
    std::vector<ExactFace> faces_;
};

} // namespace paretoscope
