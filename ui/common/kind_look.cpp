#include "ui/common/kind_look.h"

#include "core/model/matching.h"
#include "ui/common/wording.h"

namespace paretoscope {

ItemValues itemValuesOf(Kind kind) {
    switch (kind) {
    case Kind::routes:
        return ItemValues::onRoute;
    case Kind::flow:
        return ItemValues::flows;
    case Kind::plan:
        return ItemValues::variables;
    }
    unreachable();
}

KindWords KindWords::of(Kind kind) {
    const auto ofPoints = [](const QString& solution) {
        return KindWords{solution, tr("1 efficient point"), tr("%1 efficient points"), tr("To the next point: %1")};
    };
    switch (kind) {
    case Kind::routes:
        return {tr("route"), tr("1 efficient route"), tr("%1 efficient routes"), tr("To the next route: %1")};
    case Kind::flow:
        return ofPoints(tr("flow"));
    case Kind::plan:
        return ofPoints(tr("plan"));
    }
    unreachable();
}

QString KindWords::subjectOf(Kind kind, const Question& question) {
    const QString from = text(question.from);
    const QString to = text(question.to);
    switch (kind) {
    case Kind::routes:
        return tr("Routes from %1 to %2").arg(from, to);
    case Kind::flow:
        return from.isEmpty()    ? tr("Flows of the supplies")
               : question.amount ? tr("Flows of %1 from %2 to %3").arg(typedNumber(*question.amount), from, to)
                                 : tr("Flows from %1 to %2").arg(from, to);
    case Kind::plan:
        return tr("Plans");
    }
    unreachable();
}

} // namespace paretoscope
