#include "core/model/overrides.h"

#include <tuple>

namespace paretoscope {

Question overridden(Question saved, const Question& given) {
    const auto take = [&](auto part) {
        if (given.*part != Question{}.*part)
            saved.*part = given.*part;
    };
    std::apply([&](auto... parts) { (take(parts), ...); },
               std::tuple(&Question::from, &Question::to, &Question::amount, &Question::objectives, &Question::missing,
                          &Question::undirected, &Question::relax, &Question::method, &Question::timeLimit,
                          &Question::threads, &Question::keepSolutions, &Question::pivotRule, &Question::recordSteps,
                          &Question::whole, &Question::allSolutions, &Question::branching, &Question::master,
                          &Question::best, &Question::part));
    if (given.missing == Missing::fill)
        saved.fillValue = given.fillValue;

    return saved;
}

} // namespace paretoscope
