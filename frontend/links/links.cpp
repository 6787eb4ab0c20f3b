#include "frontend/links/links.hpp"

#include "components/host/text.hpp"

#include <cmath>
#include <spdlog/spdlog.h>

namespace wirewrap {

i64 Links::Plug::time(double seconds) {
    const double step = seconds - std::exchange(machine_seconds, seconds);
    if (step > 0 && step * 1e6 <= Mixer::max_frame_microseconds)
        elapsed += step;
    return std::llround(elapsed * 1e6);
}

void Links::Cable::take(u8 byte, double seconds) {
    for (Plug& plug : plugs)
        plug.end->take(byte, plug.time(seconds));
}

std::optional<u8> Links::Cable::give(double seconds) {
    for (Plug& plug : plugs)
        if (plug.end->ways().gives)
            return plug.end->give(plug.time(seconds));
    return std::nullopt;
}

void Links::Cable::drop(LinkEnd::Ways ways) {
    const auto clashes = [&](const Plug& plug) {
        return (ways.takes && plug.end->ways().takes) || (ways.gives && plug.end->ways().gives);
    };
    for (const Plug& plug : plugs)
        if (clashes(plug))
            plug.end->finish();
    std::erase_if(plugs, clashes);
}

Links::~Links() {
    if (session_.has_machine())
        Links::machine_leaving();
}

LinkedPart& Links::part(std::string_view name) const {
    std::string names;
    for (LinkedPart* candidate : session_.machine().board().all<LinkedPart>()) {
        if (candidate->name() == name)
            return *candidate;
        names += (names.empty() ? "" : ", ") + candidate->name();
    }
    throw Error("this machine has no part '{}' to link; it has {}. An add-on may bring more: see "
                "'wirewrap machines' and --with",
                printable_text(name), names.empty() ? "none" : names);
}

void Links::plug(const std::string& part_name, std::unique_ptr<LinkEnd> end) {
    Cable& cable = cables_[part_name];
    cable.drop(end->ways());
    cable.plugs.push_back({std::move(end), session_.machine().seconds()});
    part(part_name).link(&cable);
}

void Links::unplug(const std::string& part_name) {
    part(part_name).link(nullptr);
    cables_[part_name].drop({.takes = true, .gives = true});
    cables_.erase(part_name);
}

std::string Links::summary() const {
    std::string lines;
    for (const LinkedPart* each : session_.machine().board().all<LinkedPart>()) {
        const auto cable = cables_.find(each->name());
        if (cable == cables_.end() || cable->second.plugs.empty()) {
            lines += each->name() + " unlinked\n";
            continue;
        }
        for (const Plug& plug : cable->second.plugs)
            lines += fmt::format("{} {}\n", each->name(), plug.end->description());
    }
    return lines;
}

void Links::after_frame(bool /*finished*/) {
    for (auto& [part_name, cable] : cables_) {
        std::erase_if(cable.plugs, [&, &name = part_name](Plug& plug) {
            try {
                plug.end->exchange(plug.time(session_.machine().seconds()));
                return false;
            } catch (const Error& error) {
                spdlog::error("{} is unlinked: {}", name, error.what());
                return true;
            }
        });
    }
}

void Links::machine_leaving() {
    for (LinkedPart* each : session_.machine().board().all<LinkedPart>())
        each->link(nullptr);
}

void Links::machine_arrived() {
    for (LinkedPart* each : session_.machine().board().all<LinkedPart>())
        if (const auto cable = cables_.find(each->name()); cable != cables_.end())
            each->link(&cable->second);
}

void Links::close() {
    std::exception_ptr first_fault;
    for (auto& [part_name, cable] : cables_) {
        try {
            cable.drop({.takes = true, .gives = true});
        } catch (const Error&) {
            first_fault = first_fault ? first_fault : std::current_exception();
        }
    }
    if (first_fault)
        std::rethrow_exception(first_fault);
}

} // namespace wirewrap
