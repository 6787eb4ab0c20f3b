#include "frontend/debugging/debug_service.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "frontend/session/outputs.hpp"
#include "machines/debug/reports.hpp"
#include "machines/debug/toolchains/debug_info.hpp"

#include <ostream>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

DebugInfo read_debug_file(const std::filesystem::path& path) {
    constexpr std::size_t largest = 32 << 20; // z88dk's maps name every line of its library
    const Bytes contents = read_file(path, largest);
    return naming_file(printable_text(path.native()),
                       [&] { return parse_debug_info(contents, path); });
}

/// Those that tell the most come first.
std::vector<std::filesystem::path> debug_files_beside(const std::filesystem::path& program) {
    std::vector<std::filesystem::path> found;
    std::error_code unreadable;
    for (const char* extension : {".sld", ".noi", ".cdb", ".sym", ".map", ".lst"})
        for (const auto& path : {std::filesystem::path(program).concat(extension),
                                 std::filesystem::path(program).replace_extension(extension)})
            if (is_regular_file(path, unreadable))
                found.push_back(path);
    return found;
}

} // namespace

DebugService::DebugService(Session& session) : session_(session) {
    attach_to_current();
}

void DebugService::attach_to_current() {
    current_ = &debuggers_[session_.instance().identity];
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
    session_.out() << last_report_;
    const SourceLine* line =
        current_->symbols().lines().line_at(session_.machine().cpu().registers().pc);
    if (line != nullptr)
        if (const auto& text = source_text(line->file).lines; line->number <= std::ssize(text))
            session_.out() << fmt::format("{:>6}  {}\n", line->number, text[line->number - 1]);
    session_.out() << watch_list_report(*current_) << std::flush;
    current_->flush_trace();
}

std::size_t DebugService::load_symbols(const std::filesystem::path& path) {
    DebugInfo info = read_debug_file(path);
    const std::size_t count = info.symbols.size();
    take_symbols(path, std::move(info));
    return count;
}

void DebugService::load_symbols_beside(const std::filesystem::path& program) {
    if (!symbol_files().empty())
        return;
    std::string first_fault;
    for (const std::filesystem::path& path : debug_files_beside(program)) {
        const bool wants_symbols = current_->symbols().values().empty();
        const bool wants_lines = current_->symbols().lines().files().empty();
        if (!wants_symbols && !wants_lines)
            return;
        try {
            DebugInfo info = read_debug_file(path);
            if ((info.symbols.empty() || !wants_symbols) && (info.lines.empty() || !wants_lines))
                continue;
            const std::string symbols = fmt::format("{} symbols", info.symbols.size());
            spdlog::info("{}: {}", printable_text(path.native()),
                         info.lines.empty()     ? symbols
                         : info.symbols.empty() ? "source lines"
                                                : symbols + ", and source lines");
            take_symbols(path, std::move(info));
        } catch (const Error& error) {
            first_fault = first_fault.empty() ? error.what() : first_fault;
        }
    }
    if (symbol_files().empty() && !first_fault.empty())
        spdlog::warn("{}", first_fault); // the user did not ask for this file
}

void DebugService::take_symbols(const std::filesystem::path& path, DebugInfo info) {
    const std::filesystem::path source = absolute(path).lexically_normal();
    note_input(session_, source);
    current_->set_symbols(source, std::move(info.symbols), std::move(info.lines));
    sources_.forget();
    if (auto& files = symbol_files_[current_]; std::ranges::find(files, source) == files.end())
        files.push_back(source);
    for (const Breakpoint& breakpoint : current_->breakpoints())
        if (!breakpoint.fault.empty())
            spdlog::warn("breakpoint {} is asleep: {}", breakpoint.number, breakpoint.fault);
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
