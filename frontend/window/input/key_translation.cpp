#include "frontend/window/input/key_translation.hpp"

#include "frontend/window/host/key_names.hpp"
#include "machines/typing_pace.hpp"

namespace wirewrap {

Chord mapped_keys(const Machine& machine, const std::string& host_name) {
    Chord keys;
    for (const KeyMatrix* matrix : machine.key_matrices())
        if (const auto found = matrix->map().host_keys.find(host_name);
            found != matrix->map().host_keys.end())
            keys.insert(keys.end(), found->second.begin(), found->second.end());
    return keys;
}

Chord keys_for_character(const Machine& machine, char32_t character) {
    const Chord* keys = keys_that_type(machine, character);
    return keys != nullptr ? *keys : Chord{};
}

Chord keys_for_position(const Machine& machine, const std::string& host_key) {
    const Chord mapped = mapped_keys(machine, host_key);
    return mapped.empty() ? keys_for_character(machine, main_legend(host_key)) : mapped;
}

bool types_character(const Machine& machine, const KeyEvent& event) {
    constexpr char32_t delete_code = 0x7F;
    const bool printable = event.character >= U' ' && event.character != delete_code;
    if ((!printable && event.character != U'\n') || event.control)
        return false;
    return !event.key.starts_with("Numpad") || mapped_keys(machine, event.key).empty();
}

} // namespace wirewrap
