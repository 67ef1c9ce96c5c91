#include "ui/common/kind_look.h"

#include "core/model/matching.h"
#include "ui/common/wording.h"

namespace paretoscope {

ItemValues itemValuesOf(Kind kind) {
    switch (kind) {
    case Kind::routes:
    case Kind::backup:
        return ItemValues::onRoute;
    case Kind::flow:
    case Kind::demands:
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
    case Kind::backup:
        return {tr("route ‖ backup, each with its own figures"), tr("1 efficient pair of routes"),
                tr("%1 efficient pairs of routes"), tr("To the next pair: %1")};
    case Kind::flow:
    case Kind::demands:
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
        return question.via.empty()
                   ? tr("Routes from %1 to %2").arg(from, to)
                   : tr("Routes from %1 via %2 to %3").arg(from, text(listOf(question.via, SIZE_MAX)), to);
    case Kind::backup:
        return (question.backup == Backup::node ? tr("Pairs of routes from %1 to %2 that share no node")
                                                : tr("Pairs of routes from %1 to %2 that share no link"))
            .arg(from, to);
    case Kind::demands:
        return tr("Routings of the demands");
    case Kind::flow:
        return from.isEmpty()    ? (question.spare ? tr("Flows within the supplies") : tr("Flows of the supplies"))
               : question.amount ? tr("Flows of %1 from %2 to %3").arg(typedNumber(*question.amount), from, to)
                                 : tr("Flows from %1 to %2").arg(from, to);
    case Kind::plan:
        return tr("Plans");
    }
    unreachable();
}

} // namespace paretoscope
