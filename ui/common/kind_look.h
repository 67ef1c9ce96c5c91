#pragma once

#include "core/question/task.h"

#include <QCoreApplication>

namespace paretoscope {

/// What a solution gives each arc or variable, which decides how the views show it.
enum class ItemValues { onRoute, flows, variables };
ItemValues itemValuesOf(Kind kind);

/// What the window calls the things of one kind of question.
struct KindWords {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::KindWords)

public:
    static KindWords of(Kind kind);
    /// "Routes from A to B"
    static QString subjectOf(Kind kind, const Question& question);

    QString solution; ///< over a column of them
    // For a frontier that is not continuous.
    QString onePoint;
    QString manyPoints;  ///< with %1 for their number
    QString toNextPoint; ///< with %1 for what changes
};

} // namespace paretoscope
