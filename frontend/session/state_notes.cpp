#include "frontend/session/state_notes.hpp"

#include "components/core/board.hpp"
#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/sha1.hpp"
#include "machines/state/state_encoding.hpp"
#include "machines/state/text_fields.hpp"
#include "machines/user_folders.hpp"

#include <set>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

constexpr u32 state_notes_version = 1;
constexpr std::size_t most_state_notes = 2000;

std::filesystem::path state_notes_folder() {
    return user_data_folder() / "states" / "notes";
}

/// Two runs may save the very same state from two copies of a disk, so the place counts too.
std::filesystem::path state_notes_file(const std::filesystem::path& path,
                                       const std::string& digest) {
    constexpr std::size_t place_digits = 12;
    return state_notes_folder() /
           fmt::format("{}-{}", digest,
                       sha1(as_bytes(full_path(path).native())).substr(0, place_digits));
}

void paths_field(Archive& archive, std::string_view field,
                 std::map<std::string, std::filesystem::path>& paths) {
    std::vector<std::string> pairs;
    for (const auto& [name, path] : paths)
        pairs.insert(pairs.end(), {name, path});
    text_list_field(archive, field, pairs);
    for (std::size_t i = 0; i + 1 < pairs.size(); i += 2)
        paths[pairs[i]] = pairs[i + 1];
}

void serialize_state_notes(Archive& archive, StateNotes& notes) {
    MachineRequest& request = notes.request;
    text_field(archive, "machine", request.machine);
    text_list_field(archive, "addon", request.addons);
    text_list_field(archive, "setting", request.settings);
    paths_field(archive, "rom", request.roms);
    archive.field("firmware", request.firmware, Firmware::automatic, Firmware::builtin);
    std::string program = notes.program;
    text_field(archive, "program", program);
    notes.program = program;
    paths_field(archive, "medium", notes.media);
}

/// The most recently used first.
std::vector<std::filesystem::path> by_last_use(std::vector<std::filesystem::path> files) {
    std::ranges::sort(files, std::greater(), time_written);
    return files;
}

} // namespace

Bytes encode_state_notes(StateNotes notes) {
    MachineState entries{{"@notes", {state_notes_version}}};
    Archive archive = Archive::saving(entries["@notes"], {});
    serialize_state_notes(archive, notes);
    return encode_entries(entries);
}

StateNotes decode_state_notes(ByteView contents) {
    StateNotes notes;
    load_state_entry(decode_entries(contents), "@notes", state_notes_version, {},
                     [&](Archive& archive) { serialize_state_notes(archive, notes); });
    return notes;
}

void write_state_notes(const std::filesystem::path& path, ByteView state, const StateNotes& notes) {
    make_folder(state_notes_folder());
    write_file(state_notes_file(path, sha1(state)), encode_state_notes(notes));
    std::vector<std::filesystem::path> all = files_in(state_notes_folder());
    if (all.size() <= most_state_notes)
        return;
    // The first to go are those whose state has since been saved over.
    all = by_last_use(std::move(all));
    std::set<std::string> places;
    std::vector<std::filesystem::path> outdated;
    std::erase_if(all, [&](const std::filesystem::path& file) {
        const std::string name = file.filename();
        if (places.insert(name.substr(name.find('-') + 1)).second)
            return false;
        outdated.push_back(file);
        return true;
    });
    std::ranges::move(outdated, std::back_inserter(all));
    for (std::error_code gone_already; all.size() > most_state_notes * 9 / 10; all.pop_back())
        std::filesystem::remove(all.back(), gone_already);
}

std::optional<StateNotes> read_state_notes(const std::filesystem::path& path, ByteView state) {
    const std::string digest = sha1(state);
    std::filesystem::path file = state_notes_file(path, digest);
    std::error_code missing;
    if (!exists(file, missing)) {
        std::vector<std::filesystem::path> alike = files_in(state_notes_folder());
        std::erase_if(alike, [&](const auto& other) {
            return !other.filename().native().starts_with(digest);
        });
        if (alike.empty())
            return std::nullopt;
        file = by_last_use(std::move(alike)).front();
    }
    last_write_time(file, std::filesystem::file_time_type::clock::now(), missing);
    try {
        return naming_file(file.native(), [&] { return decode_state_notes(read_file(file)); });
    } catch (const Error& error) {
        spdlog::warn("{}", error.what()); // the state is whole without them
        return std::nullopt;
    }
}

} // namespace wirewrap
