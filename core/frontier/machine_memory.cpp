#include "core/frontier/machine_memory.h"

#include <fcntl.h>
#include <sys/resource.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <cstdint>
#include <fstream>
#include <sstream>

namespace paretoscope {
namespace {

/// The number after the first `key` near the start of a file. It allocates nothing, since memory may be short.
std::optional<std::size_t> numberIn(const char* path, std::string_view key = {}) {
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return std::nullopt;
    std::array<char, 256> buffer{};
    const ssize_t size = read(file, buffer.data(), buffer.size());
    close(file);
    const std::string_view text(buffer.data(), std::max<ssize_t>(size, 0));
    const std::size_t found = text.find(key);
    const std::size_t start = found == std::string_view::npos ? found : text.find_first_not_of(' ', found + key.size());
    std::size_t number = 0;
    if (start == std::string_view::npos ||
        std::from_chars(text.data() + start, text.data() + text.size(), number).ec != std::errc())
        return std::nullopt;
    return number;
}

std::size_t pageBytes() {
    return static_cast<std::size_t>(sysconf(_SC_PAGESIZE));
}

std::size_t machineBytes() {
    std::ostringstream membership;
    membership << std::ifstream("/proc/self/cgroup").rdbuf();
    const long pages = sysconf(_SC_PHYS_PAGES);
    return std::min(pages > 0 ? static_cast<std::size_t>(pages) * pageBytes() : SIZE_MAX,
                    controlGroupLimit(membership.str(), "/sys/fs/cgroup").value_or(SIZE_MAX));
}

} // namespace

std::size_t residentBytes() {
    return numberIn("/proc/self/statm", " ").value_or(0) * pageBytes();
}

std::optional<std::size_t> controlGroupLimit(const std::string& membership, const std::string& root) {
    std::optional<std::size_t> tightest;
    const auto climb = [&](const std::string& mount, std::string group, const char* file) {
        // A container sees its own group at the mount itself, so that is tried too.
        for (bool atTop = false; !atTop; group.resize(group.find('/') == std::string::npos ? 0 : group.rfind('/'))) {
            atTop = group.empty();
            if (const std::optional<std::size_t> limit = numberIn((mount + group).append(file).c_str()))
                tightest = std::min(*limit, tightest.value_or(SIZE_MAX));
        }
    };
    std::istringstream lines(membership);
    for (std::string id, controllers, group;
         std::getline(lines, id, ':') && std::getline(lines, controllers, ':') && std::getline(lines, group);) {
        if (controllers.empty()) {
            climb(root, group, "/memory.max");
            climb(root, group, "/memory.high");
        } else if (controllers.find("memory") != std::string::npos) {
            climb(root + "/memory", group, "/memory.limit_in_bytes");
        }
    }
    return tightest;
}

std::size_t usableBytes() {
    static const std::size_t ofMachine = machineBytes();
    std::size_t usable = ofMachine;
    for (const auto resource : {RLIMIT_AS, RLIMIT_DATA})
        if (rlimit limit{}; getrlimit(resource, &limit) == 0 && limit.rlim_cur != RLIM_INFINITY)
            usable = std::min<std::size_t>(usable, limit.rlim_cur);
    return usable;
}

std::size_t defaultMemoryLimit() {
    const std::optional<std::size_t> freeKilobytes = numberIn("/proc/meminfo", "MemAvailable:");
    return std::min(usableBytes() / 3, freeKilobytes ? *freeKilobytes * 1024 / 2 : SIZE_MAX);
}

} // namespace paretoscope
