#include "frontend/commands/groups.hpp"
#include "frontend/settings/preferences.hpp"

#include <ostream>

namespace wirewrap {

namespace {

void pause_command(Session& session, Arguments& arguments) {
    session.set_paused(arguments.last_switch(session.paused()));
}

void step_frame_command(Session& session, Arguments& arguments) {
    arguments.end();
    session.set_paused(true);
    session.run_frame();
}

void speed_command(Session& session, Arguments& arguments) {
    const i64 percent =
        arguments.accept("max") ? Preferences::unthrottled : arguments.number("PERCENT", 5, 10'000);
    arguments.end();
    session.service<Preferences>().speed = static_cast<int>(percent);
}

template <bool Preferences::*flag>
void held_action_command(Session& session, Arguments& arguments) {
    bool& active = session.service<Preferences>().*flag;
    active = arguments.last_switch(active);
}

void volume_command(Session& session, Arguments& arguments) {
    setting_named("volume").assign(session.service<Preferences>().settings,
                                   arguments.rest("PERCENT"));
}

void setting_command(Session& session, Arguments& arguments) {
    Settings& settings = session.service<Preferences>().settings;
    if (arguments.empty()) {
        for (const SettingRule& rule : setting_rules())
            session.out() << rule.name << ' ' << rule.text(settings) << '\n';
        return;
    }
    const SettingRule& rule = setting_named(arguments.word("NAME"));
    if (arguments.empty())
        session.out() << rule.text(settings) << '\n';
    else
        rule.assign(settings, arguments.rest("VALUE"));
}

} // namespace

void add_playback_commands(CommandTable& table) {
    table.add({"pause", "[on|off|toggle]", "Stop the machine between commands", pause_command});
    table.add({"step-frame", "", "Pause, and run one frame", step_frame_command});
    table.add({"speed", "PERCENT|max", "Set the speed in the window", speed_command});
    table.add({"fast-forward", "[on|off|toggle]", "Run the window unthrottled",
               held_action_command<&Preferences::fast_forward>});
    table.add({"rewinding", "[on|off|toggle]", "Run the window backwards",
               held_action_command<&Preferences::rewinding>});
    table.add({"volume", "PERCENT", "Set the window's volume", volume_command});
    table.add({"setting", "[NAME [VALUE|toggle]]", "Print or change the window's settings",
               setting_command});
}

} // namespace wirewrap
