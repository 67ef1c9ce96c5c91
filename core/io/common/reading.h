#pragma once

#include "core/io/common/read_options.h"
#include "core/io/common/unused_data.h"
#include "core/model/names.h"

#include <algorithm>
#include <functional>
#include <memory>

namespace paretoscope {

struct Header;

/// What the files of one map format hold, which becomes nodes and arcs only once all of them are known.
class Gathering {
public:
    virtual ~Gathering() = default;
    virtual void addTo(Reading& reading) = 0;
};

/// The problem that one or more files add up to.
class Reading {
public:
    explicit Reading(ReadOptions readOptions) : options(std::move(readOptions)) {}

    /// Makes the file the source of the arcs that follow. Fails if a program or a project has been read.
    Network& beginNetworkFile(const TextFile& file);
    /// Made if it is new.
    template <class Kind>
    Kind& gathering() {
        for (const std::unique_ptr<Gathering>& known : gatherings_)
            if (auto* same = dynamic_cast<Kind*>(known.get()))
                return *same;
        return static_cast<Kind&>(*gatherings_.emplace_back(std::make_unique<Kind>()));
    }
    MapData& map();
    /// Gives the arc a course whose ends are, or nearly are, the positions of its own.
    void setShape(int arc, Polyline course);
    /// Fails if reading has been asked to stop.
    void checkStop(const std::string& file) const;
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

    template <class... Arguments>
    void warn(Place place, Phrase phrase, const Arguments&... arguments) {
        notes.push_back(makeMessage(Code::warning, std::move(place), phrase, arguments...));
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
    std::shared_ptr<MapData> map_;
    std::vector<std::unique_ptr<Gathering>> gatherings_;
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
void readGeoJson(const TextFile& file, Reading& reading);
void readOsmXml(const TextFile& file, Reading& reading);
bool isOsmPbf(std::string_view bytes);
void readOsmPbf(const TextFile& bytes, Reading& reading);
void readWorkbook(const std::string& name, std::string_view bytes, Reading& reading);
/// As what its header says, once that has been found.
void readTableWith(const TextFile& file, const Header& header, Reading& reading);
void readDemandTable(const TextFile& file, const Header& header, Reading& reading);
void readMatrix(const TextFile& file, const Header& header, Reading& reading);

} // namespace paretoscope
