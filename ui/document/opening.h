#pragma once

#include "core/io/formats.h"
#include "core/question/overrides.h"
#include "ui/document/answer.h"

#include <QStringList>

#include <functional>

namespace paretoscope {

/// What to open, with whatever is already known of the question.
struct OpenRequest {
    QStringList paths{};
    Overrides overrides{};
    DecimalMark decimalMark = DecimalMark::detect;
    /// Makes the project, on any thread, in place of reading `paths`.
    std::function<Project()> make{};
    /// For the title bar, where `paths` do not give it.
    QString name{};
    /// Set if `paths` is a recovery copy: the file that the work belongs to, or empty if it has none yet.
    std::optional<QString> recoveredFor{};
    TableLayout layout{};
    /// The problem that results are taken to be of, if `paths` are only results and do not name one beside them.
    QStringList problemOfResults{};
    /// An unfinished attempt in the project is replayed, not continued.
    bool replaysAttempt = false;
    /// A file of demands, to be read beside `paths`.
    QString demandsPath{};
    /// Whether a network's other files are looked for beside a single one.
    bool findsCompanions = false;
    MapOptions map{};
    ModelOptions model{};

    static OpenRequest newNetwork();
    static OpenRequest newProgram();
    static OpenRequest newIndexedModel();
};

struct Opened : LoadedProblem {
    /// The problem's own, without any results.
    QStringList paths{};
    /// From the results among the files, or null. It then holds the problem, which has been moved there.
    std::shared_ptr<const Answer> answer{};
};

/// Reads or makes the project, gives it what the views need and its file may lack (positions, or a text), and
/// completes its question. Throws Error.
Opened load(const OpenRequest& request, const std::stop_token& stop);

/// A bundled example's title or description, in the user's language.
QString exampleWords(const std::string& english);

/// Gives each node without a position one. A map keeps its gaps, since there a position is a fact.
void placeNodes(Network& network, const std::stop_token& stop = {});

} // namespace paretoscope
