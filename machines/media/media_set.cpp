#include "machines/media/media_set.hpp"

#include "components/core/board.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "machines/media/limits.hpp"
#include "machines/media/medium_files.hpp"
#include "machines/media/write_back.hpp"

#include <fmt/format.h>
#include <spdlog/spdlog.h>

// The slots as a whole. What a hand does to one is in media_handling.cpp, and going back in time
// in media_snapshots.cpp.

namespace wirewrap {

MediaSet::MediaSet(Board& board)
    : scheduler_(board.scheduler()), files_(std::make_shared<MediumFiles>()),
      context_(std::make_unique<WriteBackContext>()) {
    std::vector<MediaSlot*> slots = board.all<MediaSlot>();
    std::ranges::sort(slots, {}, &MediaSlot::name);
    for (MediaSlot* slot : slots)
        context_->slots.push_back(
            slots_.emplace_back(std::make_unique<WriteBack>(*slot, *context_)).get());
    set_finishing_limit(limits::finishing_frames);
}

MediaSet::~MediaSet() = default;
MediaSet::MediaSet(MediaSet&& other) noexcept = default;

void MediaSet::set_read_only(bool read_only) {
    context_->read_only = read_only;
}

void MediaSet::set_runner(Machine& machine, std::function<void()> run_frame) {
    context_->machine = &machine;
    context_->run_frame = std::move(run_frame);
}

void MediaSet::set_finishing_limit(int frames) {
    context_->finishing_frames = frames;
}

std::vector<SlotStatus> MediaSet::status() const {
    std::vector<SlotStatus> all;
    all.reserve(slots_.size());
    for (const auto& each : slots_) {
        const MediaSlot& slot = each->slot();
        const MediumFile* file = each->file().get();
        all.push_back({.slot = slot.name(),
                       .medium = slot.medium_name(),
                       .file = file != nullptr ? file->name() : "",
                       .extension = std::string(slot.extension()),
                       .activity = slot.activity(),
                       .write_protected = slot.write_protected(),
                       .changed = each->changed(),
                       .fast = slot.fast(),
                       .origin = file != nullptr ? file->origin() : "",
                       .companion = file != nullptr ? file->companion() : ""});
    }
    return all;
}

bool MediaSet::hurrying() const {
    return std::ranges::any_of(slots_, [](const auto& each) {
        return each->slot().fast() && each->slot().activity().loading;
    });
}

std::optional<std::string> MediaSet::slot_using(const std::filesystem::path& path) const {
    const std::filesystem::path full = full_path(path);
    for (const auto& each : slots_)
        if (each->file())
            for (const std::filesystem::path& file : each->file()->host_files())
                if (file == full || is_same_file(file, path))
                    return each->slot().name();
    return std::nullopt;
}

MediaSlot* MediaSet::find(std::string_view slot) const {
    for (const auto& each : slots_)
        if (each->slot().name() == slot)
            return &each->slot();
    return nullptr;
}

MediaSlot& MediaSet::slot(std::string_view slot) const {
    return write_back(slot).slot();
}

WriteBack& MediaSet::write_back(std::string_view slot) const {
    std::vector<std::string_view> names;
    for (const auto& each : slots_) {
        if (each->slot().name() == slot)
            return *each;
        names.emplace_back(each->slot().name());
    }
    throw Error("this machine has no slot '{}'; it has {}. An add-on may bring more: see "
                "'wirewrap machines' and --with",
                printable_text(slot),
                names.empty() ? "none" : fmt::to_string(fmt::join(names, ", ")));
}

void MediaSet::each_slot_logging(void (WriteBack::*action)()) {
    for (const auto& each : slots_) {
        try {
            (*each.*action)();
        } catch (const Error& error) {
            spdlog::error("{}", error.what()); // the machine still has the data, so let it run
        }
    }
}

void MediaSet::before_frame() {
    each_slot_logging(&WriteBack::before_frame);
}

void MediaSet::after_frame() {
    turns_standing_ = 0;
    enforce_memory_limits();
    each_slot_logging(&WriteBack::after_frame);
}

void MediaSet::write_settled() {
    each_slot_logging(&WriteBack::write_if_over);
}

void MediaSet::stand_still() {
    // A machine that is being rewound only passes through.
    constexpr int turns_to_rest = 3;
    if (std::exchange(last_stood_at_, scheduler_.now()) != scheduler_.now())
        turns_standing_ = 0;
    if (turns_standing_ < turns_to_rest && ++turns_standing_ == turns_to_rest)
        write_settled();
}

void MediaSet::enforce_memory_limits() {
    std::size_t from_states = 0;
    std::size_t from_files = 0;
    for (const auto& each : slots_) {
        MediaSlot& slot = each->slot();
        const std::size_t held = each->file() && slot.medium() ? slot.medium()->memory_held() : 0;
        if (held == 0)
            continue;
        const bool saved = each->file()->came_from_state();
        const std::size_t limit = saved ? limits::written_to_saved_media : limits::written_to_media;
        auto& total = saved ? from_states : from_files;
        total += held;
        if (total <= limit || slot.write_protected())
            continue;
        slot.set_write_protected(true);
        scheduler_.disturb();
        spdlog::warn("{} is write-protected now: the machine has written the limit of {} MB {}. To "
                     "write more, start wirewrap again with the {}'s file",
                     slot.name(), limit / limits::megabyte,
                     saved ? "for media that came from a state" : "for one run",
                     slot.medium_name());
    }
}

void MediaSet::flush() {
    std::exception_ptr first_fault;
    for (const auto& each : slots_) {
        try {
            if (each->must_write())
                each->finish();
        } catch (const Error&) {
            first_fault = first_fault ? first_fault : std::current_exception();
        }
    }
    if (first_fault)
        std::rethrow_exception(first_fault);
}

void MediaSet::end_writing() {
    for (const auto& each : slots_) {
        if (each->finish())
            continue;
        const MediaSnapshot::Entry whole = each->settled_snapshot();
        each->slot().restore(whole.medium);
        each->resume(whole);
        scheduler_.disturb();
    }
}

} // namespace wirewrap
