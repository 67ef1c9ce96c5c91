#include "core/api/bridge.h"

namespace paretoscope::api {

Error::Error(const std::string& what, std::string file, int line)
    : std::runtime_error(what), file_(std::move(file)), line_(line) {}

std::vector<Message> detail::published(const std::vector<paretoscope::Message>& messages) {
    std::vector<Message> list;
    list.reserve(messages.size());
    for (const paretoscope::Message& message : messages)
        list.push_back({english(message), message.place.file, message.place.line, isWarning(message.code)});
    return list;
}

} // namespace paretoscope::api
