#include "frontend/commands/groups.hpp"
#include "frontend/recording/recorder.hpp"
#include "frontend/session/outputs.hpp"

namespace wirewrap {

namespace {

void record_command(Session& session, Arguments& arguments) {
    const std::string file = arguments.rest("FILE");
    auto& recorder = session.service<Recorder>();
    if (file != "stop") {
        check_output(session, file);
        recorder.start(file);
    } else if (recorder.recording()) {
        recorder.stop();
    } else {
        throw CommandFailure("nothing is being recorded; start with `record FILE`");
    }
}

} // namespace

void add_recording_commands(CommandTable& table) {
    table.add({"record", "FILE|stop", "Record sound to .wav, or video by another extension",
               record_command});
}

} // namespace wirewrap
