#pragma once

#include "core/model/notebook.h"
#include "core/question/objective.h"
#include "core/question/request.h"

#include <QString>

#include <stop_token>

namespace paretoscope {

class Document;

/// What a figure is of, as far as the frontiers that join it need to know.
struct FigureSubject {
    explicit FigureSubject(Document& document);

    QString name;
    Request request;
    std::vector<Objective> objectives;
    /// Those with these objectives.
    std::vector<Baseline> baselines;
};

/// The frontier of a result, of a project's own question, or of the subject's question put to any other problem. After
/// a stop or the subject's time limit it is partial. Throws Error, also if it has other objectives or no points.
Baseline frontierInFile(const QString& path, const FigureSubject& subject, const std::stop_token& stop = {});

/// Without a name, it is called after its file. The subject's own frontier gets a name too, if it has none.
void addFrontier(FigureSettings& settings, Baseline frontier, const QString& name, const FigureSubject& subject);

} // namespace paretoscope
