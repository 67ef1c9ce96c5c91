#include "core/io/mathprog/confinement.h"

#include "core/model/message.h"

#include <poll.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#ifdef __linux__
#include <sys/prctl.h>
#endif

#include <array>
#include <chrono>
#include <clocale>
#include <csignal>
#include <cstring>
#include <system_error>

namespace paretoscope {
namespace {

/// The output follows its length, so that a crash halfway is told from an end.
using Length = std::uint64_t;

void writeAll(int descriptor, const char* bytes, std::size_t count) {
    for (ssize_t written = 0; count > 0 && (written = write(descriptor, bytes, count)) > 0; count -= written)
        bytes += written;
}

/// Leaves the process with the pipe as its standard output, and without any other way out.
bool confine(int pipe, [[maybe_unused]] pid_t parent) {
    sigset_t all;
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, nullptr); // the parent's handlers must not run here
#ifdef __linux__
    if (prctl(PR_SET_PDEATHSIG, SIGKILL) != 0 || getppid() != parent)
        return false;
    prctl(PR_SET_DUMPABLE, 0);
#endif
    if (dup2(pipe, STDOUT_FILENO) < 0)
        return false;
    close(STDIN_FILENO);
    closefrom(STDERR_FILENO);
    const rlimit none{0, 0};
    return setrlimit(RLIMIT_CORE, &none) == 0 && setrlimit(RLIMIT_NOFILE, &none) == 0;
}

[[noreturn]] void beChild(const std::function<void(const Finish&)>& work, int pipe, pid_t parent, locale_t locale) {
    try {
        if (confine(pipe, parent) && uselocale(locale))
            work([](const std::string& output) {
                const Length length = output.size();
                writeAll(STDOUT_FILENO, reinterpret_cast<const char*>(&length), sizeof length);
                writeAll(STDOUT_FILENO, output.data(), output.size());
                _exit(0);
            });
    } catch (...) {
        // The parent takes the silence for a crash.
    }
    _exit(1);
}

/// Ends the child, whatever becomes of the wait for it.
struct Child {
    pid_t id = -1;
    int pipe = -1;

    Child(pid_t started, int output) : id(started), pipe(output) {}
    Child(const Child&) = delete;
    Child& operator=(const Child&) = delete;
    ~Child() {
        close(pipe);
        // Someone else may have waited for it, and its id may then be another's.
        if (id > 0 && waitpid(id, nullptr, WNOHANG) == 0 && kill(id, SIGKILL) == 0)
            while (waitpid(id, nullptr, 0) < 0 && errno == EINTR) {
            }
    }
};

bool isWhole(const std::string& received) {
    Length length = 0;
    if (received.size() < sizeof length)
        return false;
    std::memcpy(&length, received.data(), sizeof length);
    return received.size() - sizeof length == length;
}

[[noreturn]] void failToStart(int error) {
    fail(Code::internal, {}, Core::tr("the translator could not be started: %1"),
         std::generic_category().message(error));
}

} // namespace

ConfinedRun runConfined(const std::function<void(const Finish&)>& work, const std::stop_token& stop,
                        std::optional<double> seconds) {
    using End = ConfinedRun::End;
    static const locale_t plainLocale = newlocale(LC_ALL_MASK, "C", nullptr);
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0)
        failToStart(errno);
    const pid_t parent = getpid();
    const Child child(fork(), ends[0]);
    const int error = errno;
    if (child.id == 0)
        beChild(work, ends[1], parent, plainLocale);
    close(ends[1]);
    if (child.id < 0)
        failToStart(error);

    constexpr int millisecondsBetweenLooks = 5;
    const auto start = std::chrono::steady_clock::now();
    std::string received;
    std::vector<char> piece(std::size_t{1} << 16);
    while (!isWhole(received)) {
        if (stop.stop_requested())
            return {End::stopped};
        if (seconds && std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count() > *seconds)
            return {End::timedOut};
        pollfd watched{child.pipe, POLLIN, 0};
        if (poll(&watched, 1, millisecondsBetweenLooks) <= 0)
            continue;
        const ssize_t count = read(child.pipe, piece.data(), piece.size());
        if (count == 0 || (count < 0 && errno != EINTR))
            return {End::crashed};
        received.append(piece.data(), std::max<ssize_t>(count, 0));
    }
    return {End::finished, std::move(received.erase(0, sizeof(Length)))};
}

} // namespace paretoscope
