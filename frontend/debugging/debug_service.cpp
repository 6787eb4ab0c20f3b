#include "frontend/debugging/debug_service.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"
#include "machines/debug/reports.hpp"

#include <ostream>
#include <spdlog/spdlog.h>

namespace wirewrap {

DebugService::DebugService(Session& session) : session_(session) {
    attach_to_current();
}

void DebugService::attach_to_current() {
    current_ = &debuggers_[session_.machine().info().name];
    current_->attach(session_.machine());
}

void DebugService::after_frame(bool finished) {
    if (const std::optional<Stop> stop = finished ? std::nullopt : current_->take_stop())
        announce(*stop);
}

void DebugService::announce(const Stop& stop) {
    session_.set_paused(true);
    ++stops_;
    last_stop_ = stop;
    last_stop_time_ = session_.machine().now();
    last_report_ = stop_report(*current_, stop);
    session_.out() << last_report_ << std::flush;
    current_->flush_trace();
}

std::size_t DebugService::load_symbols(const std::filesystem::path& path) {
    const Bytes contents = read_file(path, limits::text_size);
    std::vector<Symbol> symbols =
        naming_file(printable_text(path.native()), [&] { return parse_symbols(contents); });
    const std::size_t count = symbols.size();
    const std::filesystem::path source = absolute(path).lexically_normal();
    current_->set_symbols(source, std::move(symbols));
    if (auto& files = symbol_files_[current_]; std::ranges::find(files, source) == files.end())
        files.push_back(source);
    for (const Breakpoint& breakpoint : current_->breakpoints())
        if (!breakpoint.fault.empty())
            spdlog::warn("breakpoint {} is asleep: {}", breakpoint.number, breakpoint.fault);
    return count;
}

void DebugService::clear_symbols() {
    current_->clear_symbols();
    symbol_files_.erase(current_);
}

void DebugService::close() {
    for (auto& [name, debugger] : debuggers_)
        debugger.flush_trace();
}

} // namespace wirewrap
