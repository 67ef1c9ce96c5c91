// The native format of SNDlib: Orlowski, Wessäly, Pióro and Tomaszewski, "SNDlib 1.0: Survivable Network Design
// Library".

#include "core/io/common/reading.h"
#include "core/io/networks/node_data.h"
#include "core/io/text/line_reader.h"
#include "core/model/long_decimals.h"
#include "core/model/names.h"

namespace paretoscope {
namespace {

class SndlibReader {
public:
    SndlibReader(const TextFile& file, Reading& reading)
        : file_(file), reading_(reading), network_(reading.takesDemands ? nullptr : &reading.beginNetworkFile(file)),
          lines_(file, reading.options.stop) {}

    void read() {
        std::string section;
        std::ptrdiff_t depth = 0;
        while (nextLine()) {
            if (depth == 0 && (words_.size() < 2 || words_[1] != "("))
                lines_.fail(Core::tr("expected a section such as “NODES (”"));
            const bool isEntry = depth == 1 && words_[0] != ")";
            section = depth == 0 ? folded(words_[0]) : section;
            if (isEntry)
                readEntry(section);
            depth += std::ranges::count(words_, "(") - std::ranges::count(words_, ")");
        }
        if (depth != 0)
            fail(Code::badInput, lines_.place(), Core::tr("the section %1 is never closed; is the file cut short?"),
                 excerpt(section));
        if (!network_)
            return;
        network_->geographic = isPlaced_ && allInDegrees(*network_);
        if (unequipped_ > 0)
            warn(Core::tr("links with no capacity installed: %1; each gets that of its first module, so a load of 3 "
                          "means that it needs three modules"),
                 unequipped_);
    }

private:
    template <class... Arguments>
    void warn(Phrase phrase, const Arguments&... arguments) {
        reading_.notes.push_back(makeMessage(Code::warning, {file_.name}, phrase, arguments...));
    }

    /// Brackets are words of their own, also where no blank sets them apart.
    bool nextLine() {
        for (words_.clear(); words_.empty() && lines_.next();) {
            spaced_.clear();
            for (const char c : lines_.line().substr(0, lines_.line().find('#')))
                c == '(' || c == ')' ? spaced_.append(1, ' ').append(1, c).append(1, ' ') : spaced_.append(1, c);
            if (!trimmed(spaced_).starts_with('?'))
                splitAtBlanks(spaced_, words_);
        }
        return !words_.empty();
    }

    void expect(bool fits, std::string_view form) const {
        if (!fits)
            lines_.fail(Core::tr("expected a line like “%1”"), form);
    }

    void readEntry(const std::string& section) {
        if (section == "nodes" && network_)
            readNode();
        else if (section == "links" && network_)
            readLink();
        else if (section == "demands")
            readDemand();
        if ((section == "admissible_paths" || (section == "demands" && !sameName(words_[7], "unlimited"))) &&
            !std::exchange(restrictsPaths_, true))
            warn(Core::tr("the answer takes no account of the admissible paths, or of limits on their length"));
    }

    void readNode() {
        expect(words_.size() == 1 || (words_.size() == 5 && words_[1] == "("), "NAME ( LONGITUDE LATITUDE )");
        const int node = reading_.node(words_[0]);
        if (words_.size() == 5)
            network_->nodes[node].position = Position{lines_.coefficient(words_[2]), lines_.coefficient(words_[3])};
        isPlaced_ = isPlaced_ || words_.size() == 5;
    }

    int declaredNode(std::string_view name) {
        if (!reading_.hasNode(name))
            lines_.fail(Core::tr("this edge names the node %1, which is not declared"), excerpt(name));
        return reading_.node(name);
    }

    void readLink() {
        constexpr std::size_t firstModule = 10;
        expect(words_.size() > firstModule && words_.size() % 2 == 1 && words_[1] == "(" && words_[4] == ")" &&
                   words_[9] == "(",
               "NAME ( A B ) CAPACITY CAPACITY_COST ROUTING_COST SETUP_COST ( MODULE_CAPACITY MODULE_COST … )");
        const int tail = declaredNode(words_[2]);
        const int arc = reading_.addArc(tail, declaredNode(words_[3]), lines_.lineNumber());
        network_->arcs[arc].twoWay = true;
        const auto set = [&](const std::string& name, Decimal value) {
            network_->columns[reading_.column(name)].setNumber(arc, value);
        };
        const auto number = [&](std::size_t word) {
            lines_.coefficient(words_[word]);
            return lines_.decimal(words_[word]);
        };
        const bool takesModule = number(5).mantissa == 0 && words_.size() > firstModule + 1;
        unequipped_ += takesModule ? 1 : 0;
        set(std::string(Network::capacityColumn), number(takesModule ? firstModule : 5));
        set("routing_cost", number(7));
        set("setup_cost", number(8));
        set("installed_cost", number(6));
        for (std::size_t word = firstModule; word + 2 < words_.size(); word += 2) {
            const std::string rank = word == firstModule ? "" : "_" + std::to_string((word - firstModule) / 2 + 1);
            set("module_size" + rank, number(word));
            set("module_cost" + rank, number(word + 1));
            if (word == firstModule && number(word).mantissa > 0)
                set("unit_cost", decimalOf(fractionOf(number(word + 1)) / fractionOf(number(word))));
        }
    }

    void readDemand() {
        expect(words_.size() == 8 && words_[1] == "(" && words_[4] == ")",
               "NAME ( A B ) ROUTING_UNIT AMOUNT MAX_PATH_LENGTH");
        reading_.addDemand(words_[2], words_[3], lines_.decimal(words_[6]), lines_.place());
    }

    const TextFile& file_;
    Reading& reading_;
    Network* network_; ///< null where only the demands are wanted
    LineReader lines_;
    std::string spaced_;
    std::vector<std::string_view> words_;
    int unequipped_ = 0;
    bool isPlaced_ = false;

    bool restrictsPaths_ = false;
};

} // namespace

void readSndlib(const TextFile& file, Reading& reading) {
    SndlibReader(file, reading).read();
}

} // namespace paretoscope
