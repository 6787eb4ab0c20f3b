#include "frontend/recording/ffmpeg.hpp"

#include "components/core/error.hpp"
#include "components/host/descriptor.hpp"
#include "components/host/text.hpp"

#include <array>
#include <cerrno>
#include <fcntl.h>
#include <spawn.h>
#include <sys/wait.h>
#include <system_error>

namespace wirewrap {

namespace {

/// Returns 0 or an error number.
int spawn_program(pid_t& process, std::vector<std::string>& words, int input, int output) {
    std::vector<char*> pointers;
    pointers.reserve(words.size() + 1);
    for (std::string& word : words)
        pointers.push_back(word.data());
    pointers.push_back(nullptr);

    posix_spawn_file_actions_t files;
    posix_spawn_file_actions_init(&files);
    posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
    posix_spawn_file_actions_adddup2(&files, output, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&files, output, STDERR_FILENO);
    // In a group of its own, Ctrl-C does not reach it, and we can end the file properly.
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    const int fault =
        posix_spawnp(&process, pointers[0], &files, &attributes, pointers.data(), environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&files);
    return fault;
}

[[noreturn]] void throw_cannot_start_ffmpeg(int fault) {
    if (fault == ENOENT)
        throw Error("video needs ffmpeg, which is not installed; install it, or record the sound "
                    "alone to a .wav file");
    throw Error("cannot start ffmpeg: {}", lower_case(std::generic_category().message(fault)));
}

} // namespace

Ffmpeg::Ffmpeg(std::vector<std::string> arguments) {
    std::array<int, 2> ends{};
    if (!complaints_ || ::pipe2(ends.data(), O_CLOEXEC) != 0)
        throw_cannot_start_ffmpeg(errno);
    const Descriptor far_end(ends[0]);
    input_.reset(::fdopen(ends[1], "wb"));
    arguments.insert(arguments.begin(), {"ffmpeg", "-loglevel", "error"});
    if (const int fault =
            spawn_program(process_, arguments, far_end.get(), ::fileno(complaints_.get())))
        throw_cannot_start_ffmpeg(fault);
}

Ffmpeg::~Ffmpeg() {
    if (input_)
        wait_for_exit();
}

void Ffmpeg::feed(ByteView bytes) {
    if (std::fwrite(bytes.data(), 1, bytes.size(), input_.get()) != bytes.size()) {
        wait_for_exit();
        complain();
    }
}

void Ffmpeg::finish() {
    if (!wait_for_exit())
        complain();
}

bool Ffmpeg::wait_for_exit() {
    input_.reset();
    int status = 0;
    while (::waitpid(process_, &status, 0) < 0 && errno == EINTR) {
    }
    return status == 0;
}

void Ffmpeg::complain() const {
    std::array<char, 400> first_line{};
    std::rewind(complaints_.get());
    if (std::fgets(first_line.data(), first_line.size(), complaints_.get()) == nullptr)
        throw Error("ffmpeg stopped without giving a reason");
    const std::string_view line = first_line.data();
    throw Error("ffmpeg gave up: {}", printable_text(line.substr(0, line.find('\n'))));
}

} // namespace wirewrap
