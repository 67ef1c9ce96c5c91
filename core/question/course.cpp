#include "core/question/course.h"

namespace paretoscope {

Course Course::filledFrom(const Course& other) const {
    const auto either = []<class Choice>(Choice own, Choice fallback) {
        return own == Choice::automatic ? fallback : own;
    };
    return {either(start, other.start),         basis,
            either(form, other.form),           either(slacks, other.slacks),
            either(firstPlan, other.firstPlan), either(labelOrder, other.labelOrder)};
}

Course Course::settled(bool byTheBook) const {
    return filledFrom(
        byTheBook
            ? Course{Start::twoPhase, {}, Form::zMinusC, Slacks::numbered, FirstPlan::northWest, LabelOrder::martins}
            : Course{Start::shortfall, {}, Form::zMinusC, Slacks::named, FirstPlan::tree, LabelOrder::outlook});
}

} // namespace paretoscope
