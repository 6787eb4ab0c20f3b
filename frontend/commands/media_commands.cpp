#include "components/storage/tape_deck.hpp"
#include "frontend/commands/groups.hpp"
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
}

void save_as_command(Session& session, Arguments& arguments) {
    const std::string slot = arguments.word("SLOT");
    session.media().save_as(slot, arguments.rest("FILE"));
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
    arguments.end();
    if (action == "play") {
        deck.set_mode(TapeDeck::Mode::play);
    } else if (action == "auto") {
        deck.set_mode(TapeDeck::Mode::automatic);
    } else if (action == "rewind") {
        deck.wind_to({});
    } else if (action == "stop") {
        deck.set_mode(TapeDeck::Mode::stop);
        media.protect(deck.name(), true);
        media.flush();
    } else {
        throw Error("a tape cannot '{}'; use play, stop, auto, rewind, position or record", action);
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
    table.add({"tape", "play|stop|auto|rewind|position [SECONDS]|record FILE", "Work the tape deck",
               tape_command});
}

} // namespace wirewrap
