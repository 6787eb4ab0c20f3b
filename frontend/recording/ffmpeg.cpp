#include "frontend/recording/ffmpeg.hpp"

#include "components/core/error.hpp"
#include "components/host/text.hpp"

namespace wirewrap {

Ffmpeg::Ffmpeg(std::vector<std::string> arguments) {
    arguments.insert(arguments.begin(), {"-loglevel", "error"});
    try {
        process_ = std::make_unique<ChildProcess>("ffmpeg", arguments);
    } catch (const std::system_error& error) {
        if (error.code() == std::errc::no_such_file_or_directory)
            throw Error("video needs ffmpeg, which is not installed; install it, or record the "
                        "sound alone to a .wav file");
        throw Error("cannot start ffmpeg: {}", lower_case(error.code().message()));
    }
}

void Ffmpeg::feed(Bytes bytes) {
    if (!process_->write(std::move(bytes)))
        complain();
}

void Ffmpeg::finish() {
    if (!process_->finish())
        complain();
}

void Ffmpeg::complain() {
    process_->finish();
    if (process_->first_line().empty())
        throw Error("ffmpeg stopped without giving a reason");
    throw Error("ffmpeg gave up: {}", printable_text(process_->first_line()));
}

} // namespace wirewrap
