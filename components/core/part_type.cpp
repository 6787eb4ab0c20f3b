#include "components/core/part_type.hpp"

#include "components/core/part.hpp"

#include <algorithm>

namespace wirewrap {

const Parameter* PartType::find_parameter(std::string_view key) const {
    const auto found = std::ranges::find(parameters, key, &Parameter::key);
    return found == parameters.end() ? nullptr : &*found;
}

Declaration::Declaration(Text name, Text help,
                         std::function<std::unique_ptr<Part>(const PartContext&)> make)
    : type_{.name = std::string(name), .help = std::string(help), .create = std::move(make)} {}

Declaration::~Declaration() = default;

Declaration::operator PartType() {
    return std::move(type_);
}

Parameter& Declaration::add(Parameter::Kind kind, Text key, Text help, Value fallback, double min,
                            double max) {
    return type_.parameters.emplace_back(
        Parameter{std::string(key), kind, std::string(help), std::move(fallback), false, min, max});
}

void Declaration::add(Text name, Text help, std::function<Input&(Part&)> of, int width) {
    type_.inputs.push_back({std::string(name), std::string(help), std::move(of), width});
}

void Declaration::add(Text name, Text help, std::function<Output&(Part&)> of, int width,
                      bool shared) {
    type_.outputs.push_back({std::string(name), std::string(help), std::move(of), width, shared});
}

void Declaration::add(Text name, Text help, std::function<BusPort&(Part&)> of) {
    type_.ports.push_back({std::string(name), std::string(help), std::move(of)});
}

void Declaration::add(Text name, Text help, std::function<SoundOutput&(Part&)> of) {
    type_.sounds.push_back({std::string(name), std::string(help), std::move(of)});
}

} // namespace wirewrap
