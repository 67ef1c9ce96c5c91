#pragma once

#include "core/io/text/json_fields.h"
#include "core/kinds/common/solutions.h"

namespace paretoscope {

/// Solutions that give each item a number, kept in a VectorStore. A stored vector may go on beyond the items.
class VectorSolutions : public Solutions {
public:
    std::vector<Entry> byItem(const Location& location) const override;
    void replay(const Visit& visit) const override;
    std::string describe(const Location& location, std::size_t room, FormatNumber formatNumber) const override;
    std::string json(const Location& location) override;

protected:
    /// In a result file, the items are the members of an object with this key.
    VectorSolutions(const Result& result, std::string_view key) : result_(result), key_(key) {}

    std::vector<double> itemsAt(const Location& location) const;
    bool isListed(std::size_t item) const { return result_.solutions.listed.empty() || result_.solutions.listed[item]; }
    virtual std::string describeItem(Entry item, FormatNumber formatNumber) const = 0;
    /// The item's key in a result file.
    virtual std::string keyOf(int item) const = 0;

    const Result& result_;

private:
    std::string_view key_;
    std::vector<std::string> quotedKeys_; ///< made when they are first needed
};

/// KindTraits::readSolutions for these. `itemOf` finds the item of a member, or fails.
void readVectors(const JsonFields& file, std::span<const JsonValue* const> written, std::string_view key, int itemCount,
                 const std::function<int(const JsonValue&)>& itemOf, Result& result);

} // namespace paretoscope
