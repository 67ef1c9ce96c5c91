// Reading a document's files again.

#include "core/decide/comparison.h"
#include "core/editing/revision.h"
#include "core/editing/traveller.h"
#include "core/io/mathprog/mathprog.h"
#include "core/io/programs/lp.h"
#include "core/model/failure.h"
#include "core/model/indexed_model.h"
#include "ui/document/document.h"

#include <QLocale>
#include <QTime>

namespace paretoscope {
namespace {

std::optional<Travel> travelOf(const Problem& problem) {
    const auto* network = std::get_if<Network>(&problem);
    return network && network->map ? network->map->travel : std::nullopt;
}

LoadedProblem readAgain(const Document::Snapshot& present, std::optional<Travel> travel, const std::stop_token& stop) {
    MapOptions options{travel, false, present.request.question.nodesNamed()};
    if (const auto* network = std::get_if<Network>(present.problem.get()))
        for (const Node& node : network->nodes)
            if (!node.enabled)
                options.keptNodes.push_back(node.id);
    LoadedProblem loaded = readSource(present.source, options, stop);
    const auto isIndexed = [](const Problem& problem) {
        return std::holds_alternative<Program>(problem) && std::get<Program>(problem).model;
    };
    if (loaded.problem.index() != present.problem->index() || isIndexed(loaded.problem) != isIndexed(*present.problem))
        fail(Code::badInput, {present.source.files[0]},
             Core::tr("this file now holds another kind of problem; open it instead"));
    return loaded;
}

/// What the files hold now, with what only the project has.
LoadedProblem revisedProblem(const Document::Snapshot& present, std::optional<Travel> travel,
                             const std::stop_token& stop) {
    if (present.source.files.empty())
        fail(Code::fileAccess, {},
             Core::tr("the project does not know the extract that it was made from; open that instead"));
    const std::optional<Travel> before = travelOf(*present.problem);
    LoadedProblem loaded = readAgain(present, travel ? travel : before, stop);
    loaded.request = present.request;
    if (auto* network = std::get_if<Network>(&loaded.problem)) {
        Network merged = std::get<Network>(*present.problem);
        Question question = present.request.question;
        NetworkEditor edit(merged, question);
        std::ranges::move(travel ? changeTraveller(edit, std::get<Network>(readAgain(present, before, stop).problem),
                                                   std::move(*network))
                                 : reloadNetwork(edit, std::move(*network)),
                          std::back_inserter(loaded.notes));
        if (travel)
            loaded.request.question = question;
        if (travel && !present.notebook->bookmarks.empty())
            loaded.notes.push_back(makeMessage(Code::warning, {},
                                               Core::tr("the bookmarks keep the figures of their own traveller, and "
                                                        "this map shows only those parts of them that it has")));
        edit.mendQuestion();
        placeNodes(merged, stop);
        *network = std::move(merged);

    } else {
        giveText(loaded, loaded.notes);
        // Those of a model are about the files as they are, not about what they are merged into.
        if (std::get<Program>(loaded.problem).model)
            loaded.notes.clear();
        loaded.notes.push_back(
            makeMessage(Code::reloaded, {}, Core::tr("the model was read again; Undo brings back the text as it was")));
    }
    return loaded;
}

} // namespace

void Document::reload(std::optional<Travel> travel) {
    emit typingWanted();
    reader_.start([this, travel, present = snapshot()](const std::stop_token& stop, const Job::Report& report) {
        std::shared_ptr<LoadedProblem> loaded;
        const std::optional<Message> failure =
            failureOf([&] { loaded = std::make_shared<LoadedProblem>(revisedProblem(present, travel, stop)); });
        report([this, travel, failure, loaded, problem = present.problem, request = present.request] {
            setOpening(false);
            if (failure)
                emit reloadFailed(*failure);
            else
                problem == problem_&& request == request_ ? takeRevision(*loaded) : reload(travel);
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
        edit(travelOf(loaded.problem) == travelOf(*problem_) ? tr("Reload") : tr("Change Traveller"),
             [&](NetworkEdit& change) {
                 change.rearranges = revised->geographic != change.network.geographic ||
                                     (revised->nodeCount() > change.network.nodeCount() && !travelOf(*problem_));
                 change.question = loaded.request.question;
                 change.network = std::move(*revised);
                 change.picked = {};
                 change.notes = loaded.notes;
             });
    else if (const Program& read = std::get<Program>(loaded.problem); read.model)
        replaceModel(tr("Reload"), revisedModel(*model(), *read.model));
    else
        editFile(tr("Reload"), 0, read.text);
    if (!model())
        notes_.clear();
    std::ranges::move(loaded.notes, std::back_inserter(notes_));
    sourceWatch_.watch(std::move(loaded.source));
    solve();
}

} // namespace paretoscope
