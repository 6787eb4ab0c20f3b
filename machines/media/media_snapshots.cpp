#include "components/core/board.hpp"
#include "components/host/text.hpp"
#include "machines/media/limits.hpp"
#include "machines/media/media_set.hpp"
#include "machines/media/medium_files.hpp"
#include "machines/media/write_back.hpp"

#include <spdlog/spdlog.h>

// The part of MediaSet that carries media through time: to a rewind, a state or another machine.

namespace wirewrap {

namespace {

constexpr std::string_view media_entry_prefix = "@media.";
constexpr u32 media_state_version = 1;

void serialize_medium(Archive& archive, std::string& name, Bytes& packed) {
    constexpr std::size_t longest_name = 4096;
    archive.sequence("name", name, longest_name);
    archive.sequence("contents", packed, limits::file_size);
}

/// A state may have been saved in the middle of a write.
void resume_from_state(WriteBack& target, SharedMedium medium, MediumFile::Shared file) {
    target.slot().restore(medium);
    target.resume({.medium = std::move(medium), .file = std::move(file), .unsettled = true});
}

bool lacks_file(const WriteBack& target) {
    return target.file() && target.file()->origin().empty();
}

} // namespace

MediaSnapshot MediaSet::snapshot() const {
    MediaSnapshot snapshot;
    for (const auto& each : slots_)
        snapshot.entries.push_back(each->snapshot());
    return snapshot;
}

void MediaSet::restore(const MediaSnapshot& snapshot) {
    for (const MediaSnapshot::Entry& entry : snapshot.entries) {
        try {
            write_back(entry.slot).keep_abandoned(entry);
        } catch (const Error& error) {
            spdlog::warn("the save that was rewound cannot be kept as a backup: {}", error.what());
        }
    }
    for (const MediaSnapshot::Entry& entry : snapshot.entries) {
        WriteBack& target = write_back(entry.slot);
        target.slot().restore(entry.medium);
        target.resume(entry);
    }
}

void MediaSet::take_over(MediaSet& other) {
    for (const auto& from : other.slots_)
        from->finish();
    other.catch_up();
    files_ = other.files_;
    for (const auto& from : other.slots_) {
        const MediaSlot& old = from->slot();
        MediaSlot* same = find(old.name());
        if (same == nullptr || same->type().name != old.type().name ||
            same->extension() != old.extension())
            continue;
        const MediaSnapshot::Entry whole = from->settled_snapshot();
        same->insert(whole.medium);
        same->set_write_protected(old.write_protected());
        same->set_fast(old.fast());
        write_back(old.name()).resume(whole);
    }
    scheduler_.disturb();
}

void MediaSet::catch_up() {
    for (const auto& each : slots_)
        if (each->catch_up())
            scheduler_.disturb();
}

void MediaSet::save(MachineState& state) const {
    for (const auto& each : slots_) {
        const MediaSlot& slot = each->slot();
        if (!slot.medium())
            continue;
        std::string name =
            each->file() ? std::filesystem::path(each->file()->name()).filename() : "";
        Bytes packed = slot.medium()->pack();
        PartState& entry = state[std::string(media_entry_prefix) + slot.name()];
        entry = {media_state_version};
        Archive archive = Archive::saving(entry, scheduler_.now());
        serialize_medium(archive, name, packed);
    }
}

void MediaSet::load(const MachineState& state) {
    std::vector<MediumFile::Shared> loaded;
    std::size_t count = 0;
    for (const auto& each : slots_) {
        const MediaSlot& slot = each->slot();
        MediumFile::Shared& file = loaded.emplace_back();
        const std::string key = std::string(media_entry_prefix) + slot.name();
        if (!state.contains(key))
            continue;
        if (++count > limits::media_in_a_state)
            throw LimitError("it holds more than the limit of {} disks and tapes",
                             limits::media_in_a_state);
        load_state_entry(state, key, media_state_version, scheduler_.now(), [&](Archive& archive) {
            std::string name;
            Bytes packed;
            serialize_medium(archive, name, packed);
            file = files_->add({safe_file_name(name), {}, std::string(slot.extension())},
                               {slot.unpack(packed), nullptr, "it came from a saved state"});
        });
    }
    flush();
    for (std::size_t i = 0; i < slots_.size(); ++i)
        resume_from_state(*slots_[i], loaded[i] ? loaded[i]->contents() : nullptr, loaded[i]);
}

void MediaSet::reconnect(std::string_view slot, const std::filesystem::path& origin,
                         Reconnect when) {
    WriteBack& target = write_back(slot);
    const MediumFile::Shared in_use = files_->find_open(origin);
    const MediumFile::Shared file = in_use ? in_use : files_->open(target.slot(), origin);
    const SharedMedium saved = target.slot().medium();
    if (when == Reconnect::reload || (saved && file->holds_copy_of(*saved)))
        resume_from_state(target, file->contents(), file);
    else if (saved && (when == Reconnect::always || in_use))
        resume_from_state(target, saved, file);
}

void MediaSet::adopt_files(const MediaSet& other) {
    for (const auto& to : slots_) {
        if (!lacks_file(*to) || other.find(to->slot().name()) == nullptr)
            continue;
        const WriteBack& from = other.write_back(to->slot().name());
        if (from.file() && from.slot().type().name == to->slot().type().name &&
            from.file()->holds_copy_of(*to->slot().medium()))
            resume_from_state(*to, from.file()->contents(), from.file());
    }
}

} // namespace wirewrap
