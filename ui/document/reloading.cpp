// Reading a document's files again.

#include "core/decide/comparison.h"
#include "core/editing/connected.h"
#include "core/editing/guess.h"
#include "core/editing/revision.h"
#include "core/io/programs/lp.h"
#include "core/model/failure.h"
#include "core/model/streets.h"
#include "ui/document/document.h"

#include <QLocale>
#include <QTime>

namespace paretoscope {
namespace {

std::optional<Travel> travelOf(const Problem& problem) {
    const auto* network = std::get_if<Network>(&problem);
    return network && network->map ? network->map->travel : std::nullopt;
}

/// Another traveller has other junctions.
void fitToTraveller(const Problem& before, const Problem& after, Question& question) {
    Network reachable = std::get<Network>(after);
    const std::vector<bool> isInside = largestConnectedPart(reachable, question.undirected);
    for (int node = 0; node < reachable.nodeCount(); ++node)
        reachable.nodes[node].enabled = isInside[node];
    const auto move = [&](std::string& name) {
        const auto& earlier = std::get<Network>(before);
        const int was = earlier.findNode(trimmed(name));
        const int is = std::get<Network>(after).findNode(trimmed(name));
        if (was >= 0 && (is < 0 || !isInside[is]))
            if (const int nearest = nearestNode(reachable, earlier.nodes[was].position.value_or(Position{}));
                nearest >= 0)
                name = uniqueName(reachable, nearest);
    };
    move(question.from);
    move(question.to);
    std::ranges::for_each(question.via, move);
    std::erase_if(question.avoid, [&](const std::string& name) { return reachable.findNode(trimmed(name)) < 0; });
}

/// What the files hold now, with what only the project has.
LoadedProblem revisedProblem(const Document::Snapshot& present, std::optional<Travel> travel,
                             const std::stop_token& stop) {
    if (present.source.files.empty())
        fail(Code::fileAccess, {},
             Core::tr("the project does not know the extract that it was made from; open that instead"));
    LoadedProblem loaded =
        readSource(present.source,
                   {travel ? travel : travelOf(*present.problem), false, present.request.question.nodesNamed()}, stop);
    loaded.request = present.request;
    if (loaded.problem.index() != present.problem->index())
        fail(Code::badInput, {present.source.files[0]},
             Core::tr("this file now holds another kind of problem; open it instead"));
    if (auto* network = std::get_if<Network>(&loaded.problem)) {
        Network merged = std::get<Network>(*present.problem);
        Question question = present.request.question;
        NetworkEditor edit(merged, question);
        std::vector<Message> changes = reloadNetwork(edit, std::move(*network));
        // For another traveller nearly every row differs, which is no news.
        std::erase_if(changes, [&](const Message& message) { return travel && !isWarning(message.code); });
        std::ranges::move(changes, std::back_inserter(loaded.notes));
        edit.mendQuestion();
        placeNodes(merged, stop);
        *network = std::move(merged);
        if (travel)
            fitToTraveller(*present.problem, loaded.problem, loaded.request.question);
    } else {
        giveText(loaded, loaded.notes);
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
             });
    else
        editText(tr("Reload"), [&](const Program&) { return std::get<Program>(loaded.problem).text; });
    notes_ = std::move(loaded.notes);
    sourceWatch_.watch(std::move(loaded.source));
    solve();
}

} // namespace paretoscope
