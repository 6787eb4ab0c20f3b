#include "components/host/child_process.hpp"

#include <condition_variable>
#include <csignal>
#include <deque>
#include <mutex>
#include <thread>
#include <utility>

#define BOOST_PROCESS_USE_STD_FS
#include <boost/process/args.hpp>
#include <boost/process/child.hpp>
#include <boost/process/exe.hpp>
#include <boost/process/extend.hpp>
#include <boost/process/io.hpp>
#include <boost/process/pipe.hpp>
#include <boost/process/search_path.hpp>

namespace wirewrap {

namespace {

namespace process = boost::process;

/// Enough for an encoder to start up, or to dwell on a key frame, without holding up the writer.
constexpr std::size_t most_bytes_waiting = 32 << 20;

/// A signal is then an error from write(), and never interrupts one.
void block_signals_in_this_thread() {
    sigset_t all;
    ::sigfillset(&all);
    ::pthread_sigmask(SIG_BLOCK, &all, nullptr);
}

} // namespace

struct ChildProcess::Private {
    void write_all();
    void read_all();

    process::pipe input;
    process::ipstream output;
    process::child child;
    std::thread writer;
    std::thread reader;
    std::string first_line;

    std::mutex mutex;
    std::condition_variable changed;
    std::deque<Bytes> waiting;
    std::size_t bytes_waiting = 0;
    bool ending = false;
    bool broken = false;
};

void ChildProcess::Private::write_all() {
    block_signals_in_this_thread();
    std::unique_lock lock(mutex);
    while (!broken) {
        changed.wait(lock, [this] { return ending || !waiting.empty(); });
        if (waiting.empty())
            return;
        const Bytes bytes = std::move(waiting.front());
        waiting.pop_front();
        lock.unlock();
        bool written = true;
        try {
            for (ByteView rest = bytes; !rest.empty();)
                rest = rest.subspan(input.write(reinterpret_cast<const char*>(rest.data()),
                                                static_cast<int>(rest.size())));
        } catch (const std::system_error&) {
            written = false;
        }
        lock.lock();
        broken = !written;
        bytes_waiting -= bytes.size();
        changed.notify_all();
    }
}

void ChildProcess::Private::read_all() {
    block_signals_in_this_thread();
    std::getline(output, first_line);
    output.ignore(std::numeric_limits<std::streamsize>::max());
}

ChildProcess::ChildProcess(const std::string& program, const std::vector<std::string>& arguments)
    : private_(std::make_unique<Private>()) {
    const auto path = process::search_path(program);
    if (path.empty())
        throw std::system_error(std::make_error_code(std::errc::no_such_file_or_directory));
    // A later child must not inherit our end, or this one would never see its input end.
    ::fcntl(private_->input.native_sink(), F_SETFD, FD_CLOEXEC);
    private_->child = process::child(
        process::exe = path, process::args = arguments,
        process::std_in<private_->input, (process::std_out & process::std_err)> private_->output,
        process::extend::on_exec_setup = [](auto&) { ::setpgid(0, 0); });
    private_->writer = std::thread(&Private::write_all, private_.get());
    private_->reader = std::thread(&Private::read_all, private_.get());
}

ChildProcess::~ChildProcess() {
    finish();
}

bool ChildProcess::write(Bytes bytes) {
    Private& self = *private_;
    std::unique_lock lock(self.mutex);
    self.changed.wait(lock, [&] { return self.broken || self.bytes_waiting < most_bytes_waiting; });
    if (self.broken || self.ending)
        return false;
    self.bytes_waiting += bytes.size();
    self.waiting.push_back(std::move(bytes));
    self.changed.notify_all();
    return true;
}

bool ChildProcess::finish() {
    Private& self = *private_;
    if (self.writer.joinable()) {
        {
            const std::scoped_lock lock(self.mutex);
            self.ending = true;
        }
        self.changed.notify_all();
        self.writer.join();
        self.input.close();
        self.reader.join();
        std::error_code ignored; // the status then stays "still running"
        self.child.wait(ignored);
    }
    return !self.broken && self.child.native_exit_code() == 0;
}

const std::string& ChildProcess::first_line() const {
    return private_->first_line;
}

} // namespace wirewrap
