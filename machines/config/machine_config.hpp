#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/part_type.hpp"
#include "components/core/signal.hpp"
#include "machines/config/node.hpp"

#include <filesystem>
#include <optional>

namespace wirewrap {

/// An original ROM that fits a socket.
struct KnownRom {
    std::string name;
    std::string sha1;
    std::size_t size = 0;
    std::vector<std::string> halves;       ///< none, or the hashes of the low and the high one
    std::vector<std::pair<u32, u8>> patch; ///< offsets and bytes that mend a damaged dump
};

struct RomSocket {
    std::string name;
    std::size_t size = 0;
    std::vector<KnownRom> known; ///< best first
    std::string builtin;         ///< empty if there is none
    std::filesystem::path file;  ///< likewise
    /// If there is one, an image may be larger than the socket, whose bytes start here in it.
    std::optional<std::size_t> offset;
};

struct PartConfig {
    std::string name;
    const PartType* type = nullptr; ///< in the registry that the config was resolved with
    Value::Table parameters;        ///< those that the config gives
    bool faulty = false;            ///< only while a config is being checked
};

/// A port, pin or sound of a part.
struct Endpoint {
    std::string part;
    std::string terminal; ///< empty for the one that goes by the part's name

    /// "part" or "part.terminal"
    std::string text() const { return terminal.empty() ? part : part + "." + terminal; }
};

/// One term of a mapping's `when`: some lines of an output, read as a number, equal `value`.
struct PinTerm {
    Endpoint pin;
    int first_line = 0;
    int width = 1;
    u32 value = 1;
    std::string text; ///< as the config gives it
};

struct MappingConfig {
    std::string key; ///< the addresses as the config gives them
    Direction direction = Direction::read;
    Endpoint target;
    Mapping mapping; ///< without its port
    bool shared = false;
    SourcePosition at;
    std::vector<PinTerm> when;
    bool tap = false; ///< the target only watches

    /// From the lowest: plain or `shared`; with a `when`; `covers`; `covers` with a `when`.
    int priority() const { return (mapping.covers ? 2 : 0) + (when.empty() || shared ? 0 : 1); }
};

struct SpaceConfig {
    std::vector<MappingConfig> mappings; ///< in the order of mapping: covering ones are last
    std::optional<Endpoint> unmapped;
    std::vector<MappingConfig> acknowledge; ///< of ports: what answers INT's acknowledge cycle
};

struct WireConfig {
    Endpoint from;
    Endpoint to;
    Wire wire;
    std::string from_text; ///< with the lines, as in "latch.q0-1"
    std::string to_text;
    SourcePosition at;
};

/// Lines of an input that are held at fixed levels.
struct TieConfig {
    Endpoint to;
    Wire wire;
    u32 levels = 0;
    std::string text;
};

struct AudioConfig {
    Endpoint source;
    double left = 0;
    double right = 0;
};

/// A machine with its bases, add-ons and settings merged in, and checked.
struct MachineConfig {
    std::string name; ///< the file's, without folder or extension
    std::string title;
    std::string family;
    std::vector<std::string> lineage; ///< what `fits` may name: itself, its bases, their families
    std::vector<std::string> addons;  ///< by name
    std::map<std::string, std::string> sockets; ///< the add-on in each socket that is taken
    std::vector<std::filesystem::path> files;   ///< the host files that it was read from
    std::string display;

    std::map<std::string, Frequency, std::less<>> clocks;
    std::optional<Frequency> cpu_clock; ///< missing only while a config is being checked
    std::vector<PartConfig> parts;      ///< each after those that it names
    std::vector<RomSocket> roms;
    SpaceConfig memory;
    SpaceConfig ports;
    std::vector<WireConfig> wires;
    std::vector<AudioConfig> audio;
    std::vector<TieConfig> ties;

    /// All of it as one file would say it.
    ConfigNode document;
    /// What was merged to make it, in order.
    std::vector<std::shared_ptr<const ConfigSource>> layers;

    /// Where each "parts.NAME" or "clocks.NAME" that is gone was removed.
    std::map<std::string, SourcePosition> removals;

    const PartConfig* find_part(std::string_view part) const;
    /// The index in `layers` of the file that a position is in.
    std::size_t layer_of(const SourcePosition& position) const;
    /// The table [opens], or null.
    const ConfigNode* opens() const { return document.find("opens"); }
    /// TOML for the same machine that needs no other config. Its paths are absolute.
    std::string flattened_text() const;
    /// Drops each parameter that names a host file.
    void forget_host_files();
    /// TOML for the same machine that needs no other file: parameters that name one are left out.
    std::string self_contained_text() const;
};

} // namespace wirewrap
