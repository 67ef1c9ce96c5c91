#include "ui/lessons/benders_lesson.h"
#include "ui/lessons/branch_lesson.h"
#include "ui/lessons/face_lesson.h"
#include "ui/lessons/label_lesson.h"
#include "ui/lessons/large_lessons.h"
#include "ui/lessons/many_lessons.h"
#include "ui/lessons/transport_lesson.h"
#include "ui/lessons/tree_lesson.h"
#include "ui/lessons/variation_lesson.h"

namespace paretoscope {
namespace {

/// The method's lesson, and then those that build on its answer.
class LessonSequence : public Lesson {
public:
    LessonSequence(std::vector<std::unique_ptr<Lesson>> parts, const Request& asked)
        : Lesson(parts[0]->answer, asked), parts_(std::move(parts)) {}

    int pageCount() const override {
        int count = 0;
        for (const std::unique_ptr<Lesson>& part : parts_)
            count += part->pageCount();
        return count;
    }
    Page page(int index) override {
        auto part = parts_.begin();
        for (; index >= (*part)->pageCount(); ++part)
            index -= (*part)->pageCount();
        (*part)->style = style;
        return (*part)->page(index);
    }
    int pageOfPoint(int point) const override { return parts_[0]->pageOfPoint(point); }
    std::optional<int> pageOfVariation() const override {
        return parts_.back()->pageOfVariation() ? std::optional(pageCount() - parts_.back()->pageCount())
                                                : std::nullopt;
    }
    Lesson& method() override {
        parts_[0]->style = style;
        return *parts_[0];
    }
    bool prefersDecimals() const override { return parts_[0]->prefersDecimals(); }

private:
    std::vector<std::unique_ptr<Lesson>> parts_;
};

std::unique_ptr<Lesson> lessonOfMethod(const std::shared_ptr<const Answer>& answer, const Request& request) {
    const auto& run = answer->result.steps->run;
    if (std::holds_alternative<RevisedRun>(run))
        return std::make_unique<RevisedLesson>(answer, request);
    if (std::holds_alternative<CycleRun>(run))
        return std::make_unique<CycleLesson>(answer, request);
    if (std::holds_alternative<LabelRun>(run))
        return std::make_unique<LabelLesson>(answer, request);
    if (std::holds_alternative<TreeRun>(run))
        return std::make_unique<TreeLesson>(answer, request);
    if (std::holds_alternative<std::shared_ptr<const BranchRun>>(run))
        return std::make_unique<BranchLesson>(answer, request);
    if (std::holds_alternative<std::shared_ptr<const BasesRun>>(run))
        return std::make_unique<BasesLesson>(answer, request);
    if (std::holds_alternative<ProbeRun>(run))
        return std::make_unique<ProbeLesson>(answer, request);
    if (std::holds_alternative<BendersRun>(run))
        return std::make_unique<BendersLesson>(answer, request);
    if (TransportLesson::suits(*answer->result.steps))
        return std::make_unique<TransportLesson>(answer, request);
    return std::make_unique<ExactLesson>(answer, request);
}

} // namespace

std::unique_ptr<Lesson> Lesson::of(const std::shared_ptr<const Answer>& answer, const Request& request) {
    if (!answer->result.steps)
        return nullptr;
    std::vector<std::unique_ptr<Lesson>> parts;
    parts.push_back(lessonOfMethod(answer, request));
    for (const auto make : {&FaceLesson::after, &VariationLesson::after})
        if (std::unique_ptr<Lesson> sequel = make(answer, request))
            parts.push_back(std::move(sequel));
    if (parts.size() == 1)
        return std::move(parts[0]);
    return std::make_unique<LessonSequence>(std::move(parts), request);
}

} // namespace paretoscope
