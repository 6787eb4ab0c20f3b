#include "frontend/cli/log.hpp"

#include <mutex>
#include <ostream>
#include <spdlog/sinks/base_sink.h>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

class PlainSink : public spdlog::sinks::base_sink<std::mutex> {
public:
    explicit PlainSink(std::ostream& stream) : stream_(stream) {}

private:
    void sink_it_(const spdlog::details::log_msg& message) override {
        const char* prefix = message.level >= spdlog::level::err    ? "wirewrap: error: "
                             : message.level == spdlog::level::warn ? "wirewrap: warning: "
                                                                    : "wirewrap: ";
        stream_ << prefix << std::string_view(message.payload.data(), message.payload.size())
                << std::endl;
    }
    void flush_() override { stream_.flush(); }

    std::ostream& stream_;
};

} // namespace

LogScope::LogScope(std::ostream& stream) : previous_(spdlog::default_logger()) {
    spdlog::set_default_logger(
        std::make_shared<spdlog::logger>("", std::make_shared<PlainSink>(stream)));
}

LogScope::~LogScope() {
    spdlog::set_default_logger(previous_);
}

} // namespace wirewrap
