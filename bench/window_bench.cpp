// Times the window on the given files and question, or without any on problems of its own.

#include "app/options.h"
#include "bench/families.h"
#include "bench/plain_network.h"
#include "bench/timed_window.h"
#include "core/io/formats.h"
#include "core/methods/method_table.h"

#include <QApplication>
#include <QFile>
#include <QProcess>
#include <fmt/core.h>

#include <cmath>

using namespace paretoscope;

namespace {

constexpr std::string_view firstPaintFlag = "--until-first-paint";

class ExitOnPaint : public QObject {
    bool eventFilter(QObject*, QEvent* event) override {
        if (event->type() == QEvent::Paint)
            QMetaObject::invokeMethod(
                this, [] { std::_Exit(0); }, Qt::QueuedConnection);
        return false;
    }
};

OpenRequest requestFor(const Problem& problem, const Request& request) {
    return {.overrides = {{"method", request.settings.method}}, .make = [=] { return Project{problem, request}; }};
}

/// A route question's nodes are put on a square, row by row, as those of the grids and the roads are numbered.
OpenRequest requestFor(const PlainNetwork& plain, Request request = {}) {
    const bool isFlow = !plain.supplies.empty();
    Network network = std::get<Network>(readContents({{isFlow ? "a.min" : "a.gr", plain.asDimacs()}}).problem);
    const int side = static_cast<int>(std::lround(std::sqrt(plain.nodeCount)));
    for (int node = 0; node < network.nodeCount() && !isFlow; ++node) {
        const std::div_t place = std::div(node, side);
        network.nodes[node].position = Position{100.0 * place.rem, 100.0 * place.quot};
    }
    if (!isFlow) {
        request.question.from = std::to_string(plain.source + 1);
        request.question.to = std::to_string(plain.target + 1);
    }
    return requestFor(network, request);
}

/// Every one of its 2^length routes is efficient.
PlainNetwork chainOfPairs(int length) {
    PlainNetwork chain{.nodeCount = length + 1, .target = length};
    for (int node = 0; node < length; ++node)
        for (const int k : {0, 1})
            chain.links.push_back({node, node + 1, {k << node, (1 - k) << node}});
    return chain;
}

/// Something that takes the method seconds.
OpenRequest longRunOf(const Method& method) {
    Request request{.settings = {.method = std::string(method.name)}};
    if (method.accepts({Kind::routes}))
        return requestFor(randomGrid(250, 1), request);
    if (method.name == "fixed-charge") {
        request.question.objectives = {"cost1", "fixed(cost2)"};
        return requestFor(netgenLike(256, 1), request);
    }
    if (method.accepts({Kind::flow}))
        return requestFor(netgenLike(8192, 1), request);
    return requestFor(method.accepts({Kind::plan}) ? portfolioProblem(150, 1) : coveringProblem(900, 1), request);
}

bool timeEverything(const OpenRequest& request) {
    TimedWindow window;
    if (!window.open(request))
        return false;
    window.browse();
    window.exportAll();
    window.stepThrough();
    window.edit();
    return true;
}

void timeOwnProblems() {
    measure("start to first paint", 5, [](int) {
        QProcess::execute(QApplication::applicationFilePath(), {QString::fromLatin1(firstPaintFlag.data())});
    });
    for (const auto& [title, network] :
         {std::pair{"Routes on 960 arcs", randomGrid(16, 1)}, {"A flow on 1,000 arcs", netgenLike(125, 1)}}) {
        fmt::print("\n{}\n", title);
        if (TimedWindow window; window.open(requestFor(network)))
            window.editAndSolve();
    }
    for (const auto& [title, network] :
         {std::pair{"Roads, 75,000 arcs", roadLike(75'000, 1)}, {"A chain of 17 pairs of arcs", chainOfPairs(17)}}) {
        fmt::print("\n{}\n", title);
        timeEverything(requestFor(network));
    }
    fmt::print("\nRoads, 750,000 arcs\n");
    if (TimedWindow window; window.open(requestFor(roadLike(750'000, 1))))
        window.browse();
    fmt::print("\nStop\n");
    for (const Method& method : methods())
        TimedWindow().stop(longRunOf(method));
}

} // namespace

int main(int argc, char** argv) {
    const bool untilFirstPaint = argc == 2 && argv[1] == firstPaintFlag;
    WindowOptions options;
    if (const std::optional<int> status = parseOptions(untilFirstPaint ? 1 : argc, argv, options))
        return *status;
    QApplication application(argc, argv);
    if (untilFirstPaint) {
        ExitOnPaint filter;
        application.installEventFilter(&filter);
        const TimedWindow window;
        return QApplication::exec();
    }
    OpenRequest request{{}, options.problem.overrides};
    for (const std::string& file : options.problem.files)
        request.paths << QFile::decodeName(file.c_str());
    if (request.paths.isEmpty()) {
        timeOwnProblems();
    } else if (!timeEverything(request)) {
        fmt::print(stderr, "These files and this question give no frontier to click along.\n");
        return badUsage;
    }
    return answered;
}
