#include "components/host/text.hpp"
#include "components/media/formats/description.hpp"
#include "components/storage/tape_deck.hpp"
#include "frontend/commands/groups.hpp"
#include "frontend/session/new_disk_dos.hpp"
#include "frontend/session/outputs.hpp"
#include "frontend/session/session.hpp"

#include <ostream>

namespace wirewrap {

namespace {

bool on_or_off(Arguments& arguments) {
    const std::string word = arguments.word("on|off");
    arguments.end();
    if (word != "on" && word != "off")
        throw Error("'{}' is neither on nor off", word);
    return word == "on";
}

void insert_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    session.media().insert(slot, arguments.rest("FILE"));
}

void eject_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    arguments.end();
    session.media().eject(slot);
}

void new_medium_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    session.media().create(slot, arguments.rest("FILE"));
    session.service<NewDiskDos>().disk_made(slot);
}

void save_as_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    const std::filesystem::path path = arguments.rest("FILE");
    check_save_as(session, slot, path);
    session.media().save_as(slot, path);
}

void protect_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    session.media().protect(slot, on_or_off(arguments));
}

void fast_command(Session& session, Arguments& arguments) {
    MediaSlot& slot = session.media().slot(arguments.word("SLOT"));
    slot.set_fast(on_or_off(arguments));
}

std::string tape_progress(const SlotActivity& activity) {
    return fmt::format("{:.1f} of {:.1f} s", activity.position.value_or(0),
                       activity.length.value_or(0));
}

void media_command(Session& session, Arguments& arguments) {
    arguments.end();
    for (const SlotStatus& status : session.media().status()) {
        std::string line = status.slot + ": " + (status.file.empty() ? "empty" : status.file);
        if (!status.companion.empty())
            line += ", kept in " + status.companion.native();
        if (status.activity.track)
            line += fmt::format(", track {}", *status.activity.track);
        if (status.activity.position)
            line += ", " + tape_progress(status.activity);
        session.out() << line << (status.activity.light ? ", running" : "")
                      << (status.write_protected ? ", protected" : "")
                      << (status.changed ? ", changed" : "") << '\n';
    }
}

void tape_position(Session& session, TapeDeck& deck, Arguments& arguments) {
    const auto seconds =
        arguments.optional_number("SECONDS", 0, deck.length().count() / std::nano::den);
    arguments.end();
    if (seconds)
        deck.wind_to(std::chrono::seconds(*seconds));
    else
        session.out() << tape_progress(deck.activity()) << '\n';
}

std::vector<TapeFile> files_on(const TapeDeck& deck) {
    return deck.formats()->listen(dynamic_cast<const Cassette&>(*deck.medium()).tape());
}

void list_tape(Session& session, const TapeDeck& deck) {
    const std::vector<TapeFile> files = files_on(deck);
    for (int number = 0; const TapeFile& file : files)
        session.out() << fmt::format("{:>3}  {}\n", ++number, describe_entry(file));
    if (files.empty())
        session.out() << "no file in a known format can be heard on this tape\n";
}

/// By name, or else by its number in the list. Of several with one name, the first that is sound.
void wind_to_file(TapeDeck& deck, const std::string& wanted) {
    const std::vector<TapeFile> files = files_on(deck);
    const TapeFile* found = nullptr;
    for (const TapeFile& file : files)
        if (upper_case(file.name) == upper_case(wanted) &&
            (found == nullptr || (!found->fault.empty() && file.fault.empty())))
            found = &file;
    for (std::size_t index = 0; found == nullptr && index < files.size(); ++index)
        if (wanted == std::to_string(index + 1))
            found = &files[index];
    if (found == nullptr)
        throw Error("the tape has no file '{}'; 'tape list' shows what it has",
                    printable_text(wanted));
    deck.wind_to(found->position);
}

void tape_command(Session& session, Arguments& arguments) {
    MediaSet& media = session.media();
    const auto decks = session.machine().board().all<TapeDeck>();
    if (decks.empty())
        throw Error("this machine has no tape deck");
    TapeDeck& deck = *decks.front();

    const std::string action = arguments.word("ACTION");
    if (action == "record")
        return media.create(deck.name(), arguments.rest("FILE"));
    if (!deck.medium())
        throw Error("there is no tape in the deck; use 'insert {} FILE'", deck.name());
    if (action == "position")
        return tape_position(session, deck, arguments);
    if (action == "wind")
        return wind_to_file(deck, arguments.rest("NAME"));
    arguments.end();
    if (action == "list") {
        list_tape(session, deck);
    } else if (action == "play") {
        deck.set_mode(TapeDeck::Mode::play);
    } else if (action == "auto") {
        deck.set_mode(TapeDeck::Mode::automatic);
    } else if (action == "rewind") {
        deck.wind_to({});
    } else if (action == "stop") {
        deck.set_mode(TapeDeck::Mode::stop);
        deck.set_write_protected(true); // at once, even in mid-signal
        media.flush();
    } else {
        throw Error(
            "a tape cannot '{}'; use play, stop, auto, rewind, position, list, wind or record",
            action);
    }
}

} // namespace

void add_media_commands(CommandTable& table) {
    table.add({"insert", "SLOT FILE", "Put in a disk, a folder or a tape", insert_command});
    table.add({"eject", "SLOT", "Write back any changes, and empty the slot", eject_command});
    table.add({"new", "SLOT FILE", "Put in a blank disk or tape, kept in a new file",
               new_medium_command});
    table.add({"save-as", "SLOT FILE", "Keep the disk or tape in another file from now on",
               save_as_command});
    table.add({"protect", "SLOT on|off", "Set the write protection", protect_command});
    table.add({"fast", "SLOT on|off", "Whether loading runs unthrottled", fast_command});
    table.add({"media", "", "List the slots and what they hold", media_command});
    table.add({"tape", "play|stop|auto|rewind|position [SECONDS]|list|wind NAME|record FILE",
               "Work the tape deck", tape_command});
}

} // namespace wirewrap
