#pragma once

#include "core/io/common/read_options.h"
#include "core/io/common/unused_data.h"
#include "core/model/names.h"

#include <functional>

namespace paretoscope {

struct Header;

/// The problem that one or more files add up to.
class Reading {
public:
    explicit Reading(ReadOptions readOptions) : options(std::move(readOptions)) {}

    /// Makes the file the source of the arcs that follow. Fails if a program or a project has been read.
    Network& beginNetworkFile(const TextFile& file);
    /// The node with this id, made if it is new.
    int node(std::string_view id);
    bool hasNode(std::string_view id) const { return nodeIds_.find(id) >= 0; }
    int addArc(int tail, int head, int line);
    /// The column with this name, made if it is new.
    int column(const std::string& name, const std::string& unit = {}, Owner owner = Owner::arcs);
    /// The nodes are found once all files have been read. An amount of 0 is passed over.
    void addDemand(std::string_view origin, std::string_view destination, Decimal amount, const Place& place);
    /// Warns if supplies or demands have been given in another unit.
    void noteAmountUnit(const std::string& unit, const Place& place);
    /// So far. With a project, the project's.
    const Network* networkRead() const;

    /// Fails if anything else has been read.
    void setProgram(const TextFile& file, Program program);

    void setProject(const TextFile& file, Project project);

    template <class... Arguments>
    void note(Place place, Phrase phrase, const Arguments&... arguments) {
        notes.push_back(makeMessage(Code::note, std::move(place), phrase, arguments...));
    }

    LoadedProblem finish();

    ReadOptions options;
    std::vector<Message> notes;
    UnusedNodeData unusedNodeData;
    /// The table being read is a sheet, in which only text has quotes.
    bool inWorkbook = false;
    /// The file being read has been named as the demands.
    bool takesDemands = false;
    /// Tables that hold demands if other files give the arcs, and else arcs. Each is told which, at the end.
    std::vector<std::function<void(bool areDemands)>> undecided;

private:
    struct NamedDemand {
        std::string origin;
        std::string destination;
        Decimal amount;
        Place place;
    };

    void placeDemands(Network& network);

    std::vector<NamedDemand> demands_;
    Network network_;
    NameIndex nodeIds_;
    /// A program or a project, which stands alone.
    std::optional<LoadedProblem> whole_;
};

// The readers, one file each.
void readProject(const TextFile& file, Reading& reading);
void readTable(const TextFile& file, Reading& reading);
void readDimacs(const TextFile& file, Reading& reading);
void readTntp(const TextFile& file, Reading& reading);
void readTntpTrips(const TextFile& file, Reading& reading);
void readSndlib(const TextFile& file, Reading& reading);
void readLp(const TextFile& file, Reading& reading);
void readMps(const TextFile& file, Reading& reading);
void readVlp(const TextFile& file, Reading& reading);
void readGraphMl(const TextFile& file, Reading& reading);
void readGml(const TextFile& file, Reading& reading);
void readWorkbook(const std::string& name, std::string_view bytes, Reading& reading);
/// As what its header says, once that has been found.
void readTableWith(const TextFile& file, const Header& header, Reading& reading);
void readDemandTable(const TextFile& file, const Header& header, Reading& reading);
void readMatrix(const TextFile& file, const Header& header, Reading& reading);

} // namespace paretoscope
