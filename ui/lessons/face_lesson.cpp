#include "ui/lessons/face_lesson.h"

#include "core/methods/flows/tree_basis.h"

#include <algorithm>
#include <numeric>

namespace paretoscope {

std::unique_ptr<Lesson> FaceLesson::after(const std::shared_ptr<const Answer>& answer, const Request& request) {
    const Result& result = answer->result;
    const auto* run = std::get_if<std::shared_ptr<const ExactRun>>(&result.steps->run);
    if (request.question.best.empty() || !run || result.status != Status::complete || result.steps->truncated ||
        result.frontier.objectiveCount() != 2 ||
        (result.kind == Kind::flow && !dynamic_cast<const TreeBasis*>((*run)->start.get())))
        return nullptr;
    return std::make_unique<FaceLesson>(answer, request);
}

FaceLesson::FaceLesson(std::shared_ptr<const Answer> taught, const Request& asked)
    : ExactLesson(std::move(taught), asked), criterion_(*answer->problem, asked.question) {
    for (const double cost : criterion_.costs(tree() ? tree()->links() : std::vector<FlowLink>()))
        costs_.push_back(rationalOf(cost));
    faces_ = efficientFacesOf(steps, costs_);
}

Rational FaceLesson::measureAt(const ExactFace& face) const {
    return signOf(criterion_.sense) *
               std::inner_product(costs_.begin(), costs_.end(), face.values.begin(), Rational()) +
           rationalOf(criterion_.constant);
}

std::array<Rational, 2> FaceLesson::objectivesAt(const PricedBasis& now, const ExactFace& face) const {
    std::array<Rational, 2> z = now.basis.objectiveConstants;
    for (std::size_t k = 0; k < z.size(); ++k)
        z[k] = std::inner_product(face.values.begin(), face.values.end(), now.basis.objectiveCosts[k].begin(), z[k]);
    return z;
}

const ExactFace* FaceLesson::bestUpTo(int index) const {
    const std::span seen = std::span(faces_).first(index + 1);
    if (std::ranges::any_of(seen, [](const ExactFace& face) { return face.values.empty(); }))
        return nullptr;
    return &*std::ranges::min_element(
        seen, {}, [this](const ExactFace& face) { return Rational(signOf(criterion_.sense) * measureAt(face)); });
}

Sheet FaceLesson::facesUpTo(int index, const PricedBasis& now) const {
    Sheet sheet{tr("Efficient faces")};
    sheet.add({tr("λ"), tr("its best"), tr("at")});
    for (const ExactFace& face : std::span(faces_).first(index + 1))
        sheet.add({number(face.weight), face.values.empty() ? tr("no end") : number(measureAt(face)),
                   face.values.empty() ? QString() : point(objectivesAt(now, face))},
                  &face == bestUpTo(index) ? Sheet::Cell::marked : Sheet::Cell::plain);
    return sheet;
}

Page FaceLesson::page(int index) {
    const ExactFace& face = faces_[index];
    const PricedBasis now = pricedBasisAt(face.start);
    Page page = pageOf(now, {});
    page.stage = tr("the best efficient solution");
    page.overlay.pointsReached = frontier.pointCount();
    page.overlay.weighted.clear();
    page.overlay.levelLabel.clear();
    if (!tree()) {
        TableauSheet tableau = tableauOf(now, {});
        tableau.scoresName = tr("weighted");
        for (int variable = 0; variable < now.basis.variableCount(); ++variable)
            tableau.scores[variable] =
                number((course.form == Course::Form::zMinusC ? -1 : 1) * sign(0) * now.weighted(variable, face.weight));
        page.sheets = {tableau.write()};
    }
    page.sheets.insert(page.sheets.begin() + 1, facesUpTo(index, now));

    const QString measure = text(criterion_.name);
    QStringList fixed;
    for (const int variable : face.fixed)
        fixed << name(variable);
    if (index == 0)
        page.sentences << tr("Now for the best efficient solution by %1. Each efficient solution is optimal for some λ "
                             "between 0 and 1, so it lies on one of the faces at which the sweep turned.")
                              .arg(measure);
    page.sentences << (fixed.empty()
                           ? tr("At λ = %1 every weighted reduced cost is 0, so the face is the whole region.")
                                 .arg(number(face.weight))
                           : tr("At λ = %1, the weighted reduced cost is not 0 for %2. Holding those where they are "
                                "leaves the face.")
                                 .arg(number(face.weight), fewOf(fixed)));
    if (face.values.empty()) {
        page.conclude(tr("On this face, %1 improves without end.").arg(measure));
        return page;
    }
    page.conclude(tr("On the face of λ = %1, the best %2 is %3, at %4.")
                      .arg(number(face.weight), measure, number(measureAt(face)), solution(face.values)));
    page.overlay.values.from = inUserSigns(objectivesAt(now, face));
    const std::span plan = std::span(face.values).first(page.overlay.plan.from.size());
    page.overlay.plan.from = toDoubles(plan);
    page.overlay.planLabel = tuple(plan);
    if (const ExactFace* best = bestUpTo(index); best && index + 1 == pageCount()) {
        page.sentences << tr("No face is left, so the best of all is %1, at the point %2.")
                              .arg(number(measureAt(*best)), point(objectivesAt(now, *best)));
        page.reason += u' ' + page.sentences.last();
    }
    return page;
}

} // namespace paretoscope
