#include "components/core/byte_io.hpp"
#include "components/host/byte_stream.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/midi/midi_file.hpp"
#include "components/media/midi/midi_message.hpp"
#include "frontend/links/link_end.hpp"

namespace wirewrap {

namespace {

class FileAppender : public LinkEnd {
public:
    FileAppender(const std::filesystem::path& path, const std::string& name)
        : LinkEnd({.takes = true}, "to " + name), file_(open_for_appending(path)) {}

    void take(u8 byte, i64 /*time*/) override { pending_.push_back(byte); }
    void exchange(i64 /*time*/) override { finish(); }

    void finish() override {
        while (!pending_.empty()) {
            const std::optional<std::size_t> written = file_->write(pending_);
            if (!written)
                throw Error("cannot write {}: {}", description(), file_->fault());
            if (*written == 0)
                return;
            pending_.erase(pending_.begin(),
                           pending_.begin() + static_cast<std::ptrdiff_t>(*written));
        }
    }

private:
    std::unique_ptr<ByteStream> file_;
    Bytes pending_;
};

class MidiFileRecorder : public LinkEnd {
public:
    MidiFileRecorder(const std::filesystem::path& path, const std::string& name)
        : LinkEnd({.takes = true}, "to " + name), path_(absolute(path)) {
        save();
    }

    void take(u8 byte, i64 time) override {
        if (auto message = gatherer_.add(byte))
            messages_.push_back({time, std::move(*message)});
    }

    /// A pause in the music is the moment to save it, in case the program never ends in good order.
    void exchange(i64 time) override {
        constexpr i64 pause = 5'000'000;
        if (messages_.size() != saved_ && time - messages_.back().microseconds > pause)
            save();
    }
    void finish() override { save(); }

private:
    void save() {
        write_file(path_, midi::encode_file(messages_));
        saved_ = messages_.size();
    }

    std::filesystem::path path_;
    midi::MessageGatherer gatherer_;
    std::vector<midi::TimedMessage> messages_;
    std::size_t saved_ = 0;
};

class FilePlayer : public LinkEnd {
public:
    FilePlayer(std::vector<midi::TimedMessage> messages, const std::string& name)
        : LinkEnd({.gives = true}, "from " + name), messages_(std::move(messages)) {}

    std::optional<u8> give(i64 time) override {
        for (; next_ < messages_.size() && messages_[next_].microseconds <= time; ++next_) {
            if (given_ < messages_[next_].bytes.size())
                return messages_[next_].bytes[given_++];
            given_ = 0;
        }
        return std::nullopt;
    }

private:
    std::vector<midi::TimedMessage> messages_;
    std::size_t next_ = 0;
    std::size_t given_ = 0; // of the next message
};

} // namespace

std::unique_ptr<LinkEnd> link_to_file(const std::filesystem::path& path) {
    const std::string name = printable_text(path.native());
    if (extension_of(name) == ".mid" || extension_of(name) == ".midi")
        return std::make_unique<MidiFileRecorder>(path, name);
    return std::make_unique<FileAppender>(path, name);
}

std::unique_ptr<LinkEnd> link_from_file(const std::filesystem::path& path) {
    const std::string name = printable_text(path.native());
    Bytes contents = read_file(path);
    std::vector<midi::TimedMessage> messages;
    if (has_signature(contents, "MThd"))
        messages = naming_file(name, [&] { return midi::decode_file(contents); });
    else
        messages.push_back({0, std::move(contents)});
    return std::make_unique<FilePlayer>(std::move(messages), name);
}

} // namespace wirewrap
