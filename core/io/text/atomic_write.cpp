#include "core/io/text/atomic_write.h"

#include "core/model/message.h"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <filesystem>
#include <random>

namespace paretoscope {
namespace {

bool writeAll(int file, std::string_view bytes) {
    while (!bytes.empty()) {
        const ssize_t written = write(file, bytes.data(), bytes.size());
        if (written < 0 && errno != EINTR)
            return false;
        bytes.remove_prefix(std::max<ssize_t>(written, 0));
    }
    return fsync(file) == 0;
}

/// The error number, or 0.
int replace(const std::filesystem::path& target, std::string_view bytes) {
    struct stat old {};
    const bool exists = stat(target.c_str(), &old) == 0;
    // Renaming would succeed over a read-only file or a device, neither of which is meant to be replaced.
    if (exists && !S_ISREG(old.st_mode))
        return S_ISDIR(old.st_mode) ? EISDIR : EINVAL;
    if (exists && access(target.c_str(), W_OK) != 0)
        return errno;
    const std::filesystem::path draft =
        target.parent_path() / (".paretoscope-" + std::to_string(std::random_device()()));
    const int file = open(draft.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (file < 0)
        return errno;
    if (exists)
        fchmod(file, old.st_mode);
    int error = writeAll(file, bytes) ? 0 : errno;
    if (close(file) != 0 && error == 0)
        error = errno;
    if (error == 0 && rename(draft.c_str(), target.c_str()) != 0)
        error = errno;
    if (error != 0)
        unlink(draft.c_str());
    return error;
}

} // namespace

void writeAtomically(const std::string& path, std::string_view bytes) {
    std::error_code missing;
    const std::filesystem::path linked = std::filesystem::canonical(path, missing);
    if (const int error = replace(missing ? std::filesystem::path(path) : linked, bytes); error != 0)
        fail(Code::fileAccess, {path}, Core::tr("cannot write the file, so nothing on the disk was changed: %1"),
             std::generic_category().message(error));
}

} // namespace paretoscope
