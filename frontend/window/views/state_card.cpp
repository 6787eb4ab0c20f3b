#include "frontend/window/views/state_card.hpp"

#include "components/host/files.hpp"

#include <fmt/chrono.h>

namespace wirewrap {

bool StateCard::refresh(const std::filesystem::path& file) {
    const auto written = time_written(file);
    if (file != file_ || written != written_) {
        file_ = file;
        written_ = written;
        ++edition_;
        date_.clear();
        fault_.clear();
        try {
            if (std::error_code missing; exists(file, missing)) {
                summary_ = read_state_summary(read_file(file));
                date_ = fmt::format("{:%d %b %H:%M}",
                                    fmt::localtime(std::chrono::system_clock::to_time_t(
                                        std::chrono::file_clock::to_sys(written))));
            }
        } catch (const Error& error) {
            fault_ = error.what();
        }
    }
    return !date_.empty();
}

} // namespace wirewrap
