// Reading a document's files again.

#include "core/decide/comparison.h"
#include "core/editing/revision.h"
#include "core/io/programs/lp.h"
#include "core/model/failure.h"
#include "ui/document/document.h"

#include <QLocale>
#include <QTime>

namespace paretoscope {
namespace {

/// What the files hold now, with what only the project has.
LoadedProblem revisedProblem(const Document::Snapshot& present, const std::stop_token& stop) {
    LoadedProblem loaded = readSource(present.source, stop);
    if (loaded.problem.index() != present.problem->index())
        fail(Code::badInput, {present.source.files[0]},
             Core::tr("this file now holds another kind of problem; open it instead"));
    if (auto* network = std::get_if<Network>(&loaded.problem)) {
        Network merged = std::get<Network>(*present.problem);
        Question question = present.request.question;
        NetworkEditor edit(merged, question);
        std::ranges::move(reloadNetwork(edit, std::move(*network)), std::back_inserter(loaded.notes));
        edit.mendQuestion();
        placeNodes(merged, stop);
        *network = std::move(merged);
    } else {
        giveText(loaded, loaded.notes);
        loaded.notes.push_back(
            makeMessage(Code::reloaded, {}, Core::tr("the model was read again; Undo brings back the text as it was")));
    }
    return loaded;
}

} // namespace

void Document::reload() {
    emit typingWanted();
    reader_.start([this, present = snapshot()](const std::stop_token& stop, const Job::Report& report) {
        std::shared_ptr<LoadedProblem> loaded;
        const std::optional<Message> failure =
            failureOf([&] { loaded = std::make_shared<LoadedProblem>(revisedProblem(present, stop)); });
        report([this, failure, loaded, problem = present.problem] {
            setOpening(false);
            if (failure)
                emit reloadFailed(*failure);
            else
                problem == problem_ ? takeRevision(*loaded) : reload();
        });
    });
    setOpening(true);
}

void Document::takeRevision(LoadedProblem& loaded) {
    if (const Answer* before = exploration_.current();
        before && !before->frontier().points.empty() && loaded.source.digest != sourceWatch_.source().digest) {
        Baseline baseline = baselineOf(before->result);
        baseline.name = tr("Before reloading at %1")
                            .arg(QLocale().toString(QTime::currentTime(), QLocale::ShortFormat))
                            .toStdString();
        editNotebook(tr("Keep Baseline"), [&](Notebook& notebook) { notebook.baselines.push_back(baseline); });
    }
    if (auto* revised = std::get_if<Network>(&loaded.problem))
        edit(tr("Reload"), [&](NetworkEdit& change) {
            change.rearranges =
                revised->geographic != change.network.geographic || revised->nodeCount() > change.network.nodeCount();
            change.network = std::move(*revised);
            change.picked = {};
        });
    else
        editText(tr("Reload"), [&](const Program&) { return std::get<Program>(loaded.problem).text; });
    notes_ = std::move(loaded.notes);
    sourceWatch_.watch(std::move(loaded.source));
    solve();
}

} // namespace paretoscope
