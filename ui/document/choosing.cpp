#include "ui/document/choosing.h"

#include <cmath>

namespace paretoscope {

Choosing::Choosing(Exploration& exploration) : exploration_(exploration) {
    connect(&exploration, &Exploration::answerChanged, this, &Choosing::followAnswer);
    connect(&exploration, &Exploration::chosen, this, [this] { holdsToLimits_ = isSelectionWithinLimits(); });
    connect(&exploration, &Exploration::finished, this, &Choosing::keepWithinLimits);
}

bool Choosing::isSelectionWithinLimits() const {
    const Selection* selection = exploration_.currentSelection();
    const Answer* answer = exploration_.current();
    return selection && limitsAnything(marks_.limits) &&
           isWithin(answer->frontier(), valuesAt(answer->result, selection->location), marks_.limits);
}

/// The place nearest to the one that was selected may break a limit that the other met.
void Choosing::keepWithinLimits() {
    const Answer* answer = exploration_.current();
    if (!holdsToLimits_ || !answer || !limitsAnything(marks_.limits) || isSelectionWithinLimits() ||
        needsProgramForBest(answer->result))
        return;
    if (const std::optional<Location> best = bestWithin(answer->result, marks_.limits))
        exploration_.select(*best);
    holdsToLimits_ = true;
}

void Choosing::change(const std::function<void(Marks&)>& edit) {
    edit(marks_);
    emit changed();
}

void Choosing::followAnswer() {
    const Answer* answer = exploration_.answer().get();
    const std::vector<Objective> now = answer ? answer->frontier().objectives : std::vector<Objective>();
    Limits kept(now.size());
    for (std::size_t k = 0; k < objectives_.size(); ++k)
        if (const auto same = std::ranges::find(now, objectives_[k].spelling(), &Objective::spelling);
            same != now.end())
            kept[same - now.begin()] = marks_.limits[k];
    marks_.limits = kept;
    if (std::exchange(objectives_, now) != now)
        marks_.target.clear();
    if (const std::size_t count = answer ? answer->usage.counts.size() : 0; std::exchange(itemCount_, count) != count)
        marks_.watched.clear();
    findUsers();
    emit changed();
}

void Choosing::setLimit(int objective, std::optional<double> limit) {
    if (objective < std::ssize(marks_.limits) && std::exchange(marks_.limits[objective], limit) != limit) {
        holdsToLimits_ = isSelectionWithinLimits();
        emit changed();
    }
}

void Choosing::dragLimit(int objective, double value, double blur) {
    const Frontier& frontier = exploration_.answer()->frontier();
    const int exponent = static_cast<int>(std::floor(std::log10(blur)));
    const double round = scaledToDouble(static_cast<Int128>(std::round(value / std::pow(10.0, exponent))), exponent);
    const bool rulesOut =
        signOf(frontier.objectives[objective].sense) * (round - extremeOf(frontier, false)[objective]) < 0;
    setLimit(objective, rulesOut ? std::optional(round) : std::nullopt);
}

void Choosing::watch(std::vector<int> items) {
    std::erase_if(items, [this](int item) { return static_cast<std::size_t>(item) >= itemCount_; });
    constexpr std::size_t mostWatched = 12;
    items.resize(std::min(items.size(), mostWatched));
    if (std::exchange(marks_.watched, items) == items)
        return;
    findUsers();
    emit changed();
}

void Choosing::findUsers() {
    marks_.users.clear();
    if (marks_.watched.empty())
        return;
    const Answer& answer = *exploration_.answer();
    const std::vector<std::vector<double>> values =
        valuesByPoint(*answer.solutions, answer.frontier().pointCount(), marks_.watched);
    for (int point = 0; point < answer.frontier().pointCount(); ++point)
        if (std::ranges::any_of(values, [point](const std::vector<double>& item) { return item[point] != 0; }))
            marks_.users.push_back(point);
    marks_.usersLabel = marks_.watched.size() > 1 ? tr("uses any of those picked")
                                                  : tr("uses %1").arg(answer.nameOf(marks_.watched[0]));
}

void Choosing::aimAt(const std::vector<double>& target) {
    exploration_.select(nearestLocation(exploration_.answer()->frontier(), target, true));
    marks_.aims = false;
    marks_.target = target;
    emit changed();
}

} // namespace paretoscope
