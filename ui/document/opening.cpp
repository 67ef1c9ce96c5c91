#include "ui/document/opening.h"

#include "core/io/lp.h"
#include "core/layout/layout.h"
#include "core/model/guess.h"

#include <QCoreApplication>
#include <QFile>

#include <algorithm>

namespace paretoscope {
namespace {

struct Opening {
    Q_DECLARE_TR_FUNCTIONS(paretoscope::Opening)
};

LoadedProblem read(const OpenRequest& request, const std::stop_token& stop) {
    std::vector<TextFile> files;
    for (const QString& path : request.paths) {
        const std::string name = QFile::encodeName(path).toStdString();
        QFile bundled(path);
        const bool isBundled = path.startsWith(u":/") && bundled.open(QIODevice::ReadOnly);
        files.push_back({name, isBundled ? bundled.readAll().toStdString() : readBytes(name, stop)});
    }
    return readContents(std::move(files), {request.decimalMark, stop, request.layout});
}

} // namespace

OpenRequest OpenRequest::newNetwork() {
    OpenRequest request;
    request.name = Opening::tr("New network");
    request.make = [cost = Opening::tr("cost").toStdString(), time = Opening::tr("time").toStdString()] {
        Network network;
        network.columns = {Column(cost), Column(time), Column(std::string(Network::capacityColumn))};
        Question question;
        question.objectives = {"min:" + cost, "min:" + time};
        question.endsFollowEdits = true;
        return Project{network, question};
    };
    return request;
}

OpenRequest OpenRequest::newProgram() {
    OpenRequest request;
    request.name = Opening::tr("New program");
    request.make = [comment = Opening::tr("Change anything: the frontier follows.").toStdString()] {
        std::vector<Message> notes;
        return Project{programOfText(
            "\\ " + comment +
                "\nmax gain: 3 x + 2 y\nmin cost: 4 x + y\nsubject to\n  room: x + y <= 10\n  time: 2 x + y <= 16\n",
            notes)};
    };
    return request;
}

void placeNodes(Network& network, const std::stop_token& stop) {
    const auto placed =
        std::ranges::count_if(network.nodes, [](const Node& node) { return node.position.has_value(); });
    if (placed == network.nodeCount() || (placed > 0 && network.geographic))
        return;
    const std::vector<Position> positions =
        placed > 0 ? completedPositions(network) : forceDirectedLayout(network, stop);
    network.geographic = false;
    for (int node = 0; node < network.nodeCount(); ++node)
        network.nodes[node].position = positions[node];
}

LoadedProblem load(const OpenRequest& request, const std::stop_token& stop) {
    LoadedProblem loaded = request.make ? LoadedProblem{request.make()} : read(request, stop);
    loaded.question = overridden(loaded.question, request.question);
    giveText(loaded, loaded.notes);
    if (auto* network = std::get_if<Network>(&loaded.problem))
        placeNodes(*network, stop);
    loaded.question = completeQuestion(loaded.problem, loaded.question);
    return loaded;
}

} // namespace paretoscope
