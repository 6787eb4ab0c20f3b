#pragma once

#include "machines/state/state_file.hpp"

#include <filesystem>

namespace wirewrap {

/// What the menus show of a state file, read again whenever it changes.
class StateCard {
public:
    /// Whether there is a sound state in that file.
    bool refresh(const std::filesystem::path& file);

    /// Goes up each time the file is read.
    int edition() const { return edition_; }
    const std::string& title() const { return summary_.title; }
    /// "20 Dec 14:05"
    const std::string& date() const { return date_; }
    const StateSummary& summary() const { return summary_; }
    /// Why a file that is there cannot be loaded.
    const std::string& fault() const { return fault_; }

private:
    std::filesystem::path file_;
    std::filesystem::file_time_type written_;
    StateSummary summary_;
    std::string date_; // empty unless the state is sound
    std::string fault_;
    int edition_ = 0;
};

} // namespace wirewrap
