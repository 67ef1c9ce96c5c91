#pragma once

#include "core/engines/rational/prover.h"
#include "core/frontier/weight_space.h"

namespace paretoscope {

/// The frontier of a linear program in any number of objectives, by the dual Benson method on a Prover. It is slower
/// than the methods, and right whatever the size of the numbers. Anything here may throw NumericalTrouble.
class ProvenFrontier {
public:
    /// Vertices that only `coarseness` of their values tells from the others are left out.
    ProvenFrontier(const LinearTask& task, Run& run, double coarseness = tolerance::representation,
                   bool insistsOnFractions = false);

    struct Vertex {
        std::vector<double> z{};
        std::vector<double> sizes{}; ///< of the objectives' terms
        int solution = 0;
    };

    Status status = Status::complete;
    std::vector<Vertex> vertices; ///< best first objective first
    std::vector<std::vector<double>> rays;
    VectorStore solutions;
    std::vector<int> conflictingRows;

    /// The efficient solution at which these costs, by column, are least. Nothing if they fall without end. Only for a
    /// complete frontier that was found in fractions.
    std::optional<std::vector<double>> bestSolution(std::span<const double> costs);

private:
    struct Found {
        Vertex vertex;
        std::vector<Rational> z;
        std::vector<double> noise;
    };

    Prover::Answer minimise(const std::vector<Rational>& weights, double size);
    Found foundIn(const Prover::Answer& answer) const;
    void keep(Found found, const std::vector<double>& solution);
    void probe(const WeightSpace::Corner& corner, int number);
    void finish();

    const LinearTask& task_;
    Run& run_;
    const double coarseness_;
    SimplexBasis basis_;
    Prover prover_;
    SolutionCleaner cleaner_;
    std::optional<WeightSpace> space_;
    std::vector<Found> found_;
};

} // namespace paretoscope
