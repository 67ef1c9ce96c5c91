#include "core/api/bridge.h"
#include "core/model/names.h"
#include "core/solve.h"

#include <cmath>

namespace paretoscope::api {
namespace {

TableLayout layoutOf(const ReadOptions& options) {
    TableLayout layout{options.columns, !options.noHeadings, options.matrix};
    for (const auto& [role, heading] : options.columns)
        if (!isOneOf(role, {"from", "to", "lower", "capacity"}))
            throw Error("a column can be named as from, to, lower or capacity, not as " + excerpt(role));
    for (const auto& [sheet, word] : options.sheets) {
        const std::optional<SheetChoice::Role> role = SheetChoice::roleNamed(word);
        if (!role)
            throw Error("a sheet holds arcs, nodes, demands, costs or nothing, not " + excerpt(word));
        layout.sheets[sheet].role = *role;
    }
    return layout;
}

paretoscope::ReadOptions readingWith(const ReadOptions& options) {
    using Mark = paretoscope::DecimalMark;
    ModelOptions model{{}, options.timeLimit, options.memoryLimit};
    for (const auto& [name, value] : options.parameters) {
        if (!std::isfinite(value))
            throw Error("the parameter " + excerpt(name) + " must be a finite number");
        model.parameters[name] = Decimal::fromDouble(value);
    }
    return {.decimalMark = options.decimalMark == DecimalMark::point   ? Mark::point
                           : options.decimalMark == DecimalMark::comma ? Mark::comma
                                                                       : Mark::detect,
            .stop = options.stop,
            .layout = layoutOf(options),
            .demands = options.demands,
            .map = {options.travel ? std::optional(static_cast<paretoscope::Travel>(*options.travel)) : std::nullopt,
                    options.oneWay, options.keptNodes},
            .model = std::move(model)};
}

/// Hands reports to the caller's function. What that throws ends the run, and is kept to be thrown afterwards.
class Reporter {
public:
    explicit Reporter(const Question& question)
        : progress_(question.progress), link_(question.stop, [this] { stop_.request_stop(); }) {}

    Observer observer() { return progress_ ? Observer(std::bind_front(&Reporter::report, this)) : Observer(); }
    std::stop_token token() const { return stop_.get_token(); }

    void finish(const paretoscope::Result& result) {
        if (progress_)
            report(result, result.status == paretoscope::Status::partial ? std::nullopt : std::optional(1.0));
        if (thrown_)
            std::rethrow_exception(thrown_);
    }

private:
    void report(const paretoscope::Result& soFar, std::optional<double> share) {
        Question::Progress progress{soFar.stats.seconds, share,
                                    soFar.gap ? std::optional(soFar.gap->share) : std::nullopt};
        progress.points.reserve(soFar.frontier.points.size());
        for (const paretoscope::Point& point : soFar.frontier.points)
            progress.points.push_back(point.values);
        try {
            if (!thrown_)
                progress_(progress);
        } catch (...) {
            thrown_ = std::current_exception();
            stop_.request_stop();
        }
    }

    const std::function<void(const Question::Progress&)>& progress_;
    std::stop_source stop_;
    std::stop_callback<std::function<void()>> link_;
    std::exception_ptr thrown_;
};

} // namespace

Problem::Problem(std::shared_ptr<const detail::Input> input) : input_(std::move(input)) {}

Problem Problem::fromFiles(const std::vector<std::string>& paths, const ReadOptions& options) {
    const paretoscope::ReadOptions reading = readingWith(options);
    return Problem(detail::inputOf([&] { return readFiles(paths, reading); }));
}

Problem Problem::fromTexts(std::vector<Text> texts, const ReadOptions& options) {
    const paretoscope::ReadOptions reading = readingWith(options);
    return Problem(detail::inputOf([&] {
        std::vector<TextFile> files;
        files.reserve(texts.size());
        for (Text& text : texts)
            files.push_back({std::move(text.name), std::move(text.contents)});
        return readContents(std::move(files), reading);
    }));
}

Problem Problem::fromText(std::string name, std::string contents, const ReadOptions& options) {
    std::vector<Text> texts;
    texts.push_back({std::move(name), std::move(contents)});
    return fromTexts(std::move(texts), options);
}

std::vector<Message> Problem::notes() const {
    return detail::published(input_->notes);
}

Result Problem::solve(const Question& question) const {
    const Request asked = detail::requestOf(question, input_->request);
    Reporter reporter(question);
    const auto answer = detail::guarded([&] {
        return std::make_shared<const detail::Answer>(
            detail::Answer{input_, asked,
                           paretoscope::solve(input_->problem, asked.question, asked.settings, reporter.observer(),
                                              reporter.token())});
    });
    reporter.finish(answer->result);
    return detail::guarded([&] { return Result(answer); });
}

} // namespace paretoscope::api
