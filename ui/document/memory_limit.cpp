#include "ui/document/memory_limit.h"

#include "core/frontier/machine_memory.h"

#include <QSettings>

#include <algorithm>

namespace paretoscope {
namespace {

constexpr const char* settingName = "memoryLimitInMegabytes";

std::optional<std::size_t> forThisStart;

} // namespace

std::optional<std::size_t> chosenMemoryLimit() {
    if (forThisStart)
        return forThisStart;
    const std::size_t megabytes = QSettings().value(settingName).toUInt();
    return megabytes > 0 ? std::optional(megabytes * megabyte) : std::nullopt;
}

void chooseMemoryLimit(std::optional<std::size_t> bytes) {
    forThisStart.reset();
    QSettings().setValue(settingName, static_cast<qulonglong>(bytes.value_or(0) / megabyte));
}

void useMemoryLimit(std::size_t bytes) {
    forThisStart = bytes;
}

Settings withChosenMemoryLimit(Settings settings) {
    settings.memoryLimit = chosenMemoryLimit();
    return settings;
}

bool reachedMemoryLimit(const Result& result) {
    return std::ranges::count(result.messages, Code::memoryLimit, &Message::code) > 0;
}

} // namespace paretoscope
