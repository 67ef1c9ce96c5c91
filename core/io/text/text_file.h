#pragma once

#include "core/model/message.h"

#include <stop_token>

namespace paretoscope {

/// What every reader starts from: valid UTF-8 with \n line ends, however the file was saved.
struct TextFile {
    std::string name;
    std::string text;
};

/// The file's bytes, unzipped if they are gzipped.
std::string readBytes(const std::string& path, const std::stop_token& stop = {});

/// Follows a byte-order mark, and recognises UTF-16 without one. Anything else that is not UTF-8 is read as
/// Windows-1252, with a note.
TextFile decodeText(std::string name, std::string bytes, std::vector<Message>& notes);

} // namespace paretoscope
