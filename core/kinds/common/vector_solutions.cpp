#include "core/kinds/common/vector_solutions.h"

#include <fmt/format.h>

#include <algorithm>

namespace paretoscope {

std::vector<double> VectorSolutions::itemsAt(const Location& location) const {
    std::vector<double> values = vectorAt(result_, location);
    values.resize(std::min<std::size_t>(values.size(), itemCount()));
    return values;
}

std::vector<Entry> VectorSolutions::byItem(const Location& location) const {
    return nonZerosOf(itemsAt(location));
}

void VectorSolutions::replay(const Visit& visit) const {
    std::vector<int> pointOf;
    for (int point = 0; point < result_.frontier.pointCount(); ++point) {
        const Point& own = result_.frontier.points[point];
        pointOf.resize(std::max<std::size_t>(pointOf.size(), own.solution + own.solutionCount), -1);
        std::fill_n(pointOf.begin() + own.solution, own.solutionCount, point);
    }
    std::vector<int> items;
    result_.solutions.vectors().replay(
        [&](int solution, const std::vector<double>& values, std::span<const int> changed) {
            if (std::ssize(values) > itemCount()) {
                items.clear();
                std::ranges::copy_if(changed, std::back_inserter(items),
                                     [count = itemCount()](int item) { return item < count; });
                changed = items;
            }
            visit(solution < std::ssize(pointOf) ? pointOf[solution] : -1, values, changed);
        });
}

std::string VectorSolutions::describe(const Location& location, std::size_t room, FormatNumber formatNumber) const {
    const std::vector<double> values = itemsAt(location);
    std::string text;
    for (int item = 0; item < std::ssize(values); ++item) {
        if (values[item] == 0 || !isListed(item))
            continue;
        text += text.empty() ? "" : "; ";
        if (text.size() > room)
            return text + "…";
        text += describeItem({item, values[item]}, formatNumber);
    }
    return text;
}

std::string VectorSolutions::json(const Location& location) {
    const std::vector<double> values = itemsAt(location);
    while (quotedKeys_.size() < values.size())
        quotedKeys_.push_back(jsonString(keyOf(static_cast<int>(quotedKeys_.size()))));
    fmt::memory_buffer members;
    for (std::size_t item = 0; item < values.size(); ++item)
        if (values[item] != 0 && isListed(item))
            fmt::format_to(fmt::appender(members), "{}{}: {}", members.size() > 0 ? ", " : "", quotedKeys_[item],
                           values[item]);
    return std::string("{\"").append(key_).append("\": {").append(members.data(), members.size()).append("}}");
}

void readVectors(const JsonFields& file, std::span<const JsonValue* const> written, std::string_view key, int itemCount,
                 const std::function<int(const JsonValue&)>& itemOf, Result& result) {
    VectorStore& store = result.solutions.vectors() = VectorStore(itemCount);
    // They are stored in the order in which they were written, so the points' numbers stay right.
    for (const JsonValue* solution : written) {
        std::vector<double> values(itemCount);
        for (const JsonValue& entry : file.member(*solution, key, JsonValue::Type::object).children) {
            const int item = itemOf(entry);
            values[item] = file.number(entry);
        }
        store.append(values);
    }
}

} // namespace paretoscope
