#pragma once

#include <filesystem>
#include <optional>
#include <string>

/// What the operating system knows of this process.
namespace wirewrap {

int process_id();

/// The user's own folder: $HOME, or else that of the account.
std::filesystem::path home_folder();

/// What has come on standard input, after waiting for up to that long. Nothing once it has ended.
std::optional<std::string> read_standard_input(int patience_milliseconds);

} // namespace wirewrap
