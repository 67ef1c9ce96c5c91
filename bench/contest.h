#pragma once

#include "bench/plain_network.h"

#include <map>
#include <optional>

namespace paretoscope {

/// Races the command line against each peer that can solve a problem, in the working folder, and prints a table.
class Contest {
public:
    explicit Contest(const std::string& title);

    void race(const std::string& name, const PlainNetwork& network);
    /// We read `path`, if the program has one. Peers get it converted if they need that.
    void race(const std::string& name, const Program& program, std::string path = {});

    /// Prints the geometric mean of the ratios against each peer. False if one found another frontier.
    bool finish() const;

    /// False for problems that are only there for their size.
    bool hasPeers = true;
    /// False for integer problems on which GLPK takes minutes.
    bool hasGlpk = true;
    /// If it is not empty, a program is solved within this gap, against one solve by HiGHS.
    std::string gap;

private:
    struct Peer;
    void raceRoutes(const std::string& name, const PlainNetwork& network);
    void raceOneSolve(const std::string& name, const std::string& path);
    /// Returns the seconds of the last peer, if it finished.
    std::optional<double> compare(const std::string& name, const std::vector<std::string>& arguments,
                                  const std::vector<Peer>& peers);

    std::map<std::string, std::vector<double>> ratios_;
    bool allAgree_ = true;
};

} // namespace paretoscope
