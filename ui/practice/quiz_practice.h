#pragma once

#include "ui/practice/practice.h"

namespace paretoscope {

/// One question for each page of a lesson: which label comes next, or what becomes of a node.
class QuizPractice : public Practice {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::QuizPractice)
public:
    QuizPractice(Lesson& lesson, int index) : lesson_(lesson), first_(index), index_(index) {}

    bool isFinished() const override { return index_ == lesson_.pageCount() - 1; }

private:
    int depth() const override { return index_ - first_; }
    int usualDepth() const override { return lesson_.pageCount() - 1 - first_; }
    Page question() override;
    void onChoose(int choice) override;
    QString onHint(bool outright) override;
    void onUndo() override { --index_; }

    Lesson& lesson_;
    int first_;
    int index_;
};

} // namespace paretoscope
