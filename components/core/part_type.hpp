#pragma once

#include "components/core/value.hpp"

#include <functional>
#include <memory>

namespace wirewrap {

class BusPort;
class Input;
class Output;
class Part;
class PartContext;
class SoundOutput;

/// One key of a part's table in a config. Without a fallback it is required, unless `optional`.
struct Parameter {
    enum class Kind : u8 {
        flag,
        integer,
        number,
        size, ///< bytes; a config may write "16K" or "1M"
        text,
        choice,
        clock, ///< a config names a clock; the part gets a Frequency
        part,  ///< the name of another part, which is built first
        file,  ///< a host file to read, relative to the config
        list,
        table,
    };

    std::string key;
    Kind kind = Kind::integer;
    std::string help;
    Value fallback;
    bool optional = false;
    double min = 0; ///< with `max`, the range of an integer, number or size
    double max = 0;
    std::vector<std::string> choices;
};

/// A named member of a part that a config can connect.
template <typename T>
struct Terminal {
    std::string name;
    std::string help;
    std::function<T&(Part&)> of;
    int width = 1;               ///< pins: the lines of pin "q" are "q0", "q1" and so on
    bool open_collector = false; ///< outputs: may share an input with others of its kind
    bool tap = false;            ///< ports: a BusTap, which overlaps nothing
};

struct SlotDeclaration {
    std::string medium;
    std::string help;
};

/// All that a config can say about one kind of part. Checking, `wirewrap parts` and the reference
/// page come from this.
struct PartType {
    std::string name;
    std::string help;
    u32 state_version = 1;
    std::vector<Parameter> parameters;
    std::vector<Terminal<Input>> inputs;
    std::vector<Terminal<Output>> outputs;
    std::vector<Terminal<BusPort>> ports;      ///< the one named "" goes by the part's name
    std::vector<Terminal<SoundOutput>> sounds; ///< likewise
    std::vector<SlotDeclaration> slots;        ///< a slot goes by the part's name
    std::function<std::unique_ptr<Part>(const PartContext&)> create;

    const Parameter* find_parameter(std::string_view key) const;
};

/// The terminal of that name, or null.
template <typename T>
const Terminal<T>* find_terminal(const std::vector<Terminal<T>>& terminals, std::string_view name) {
    for (const auto& terminal : terminals)
        if (terminal.name == name)
            return &terminal;
    return nullptr;
}

/// The half of Declare that does not depend on the part's class.
class Declaration {
public:
    /// Ends the declaration.
    operator PartType();

protected:
    using Text = std::string_view;

    Declaration(Text name, Text help,
                std::function<std::unique_ptr<Part>(const PartContext&)> make);
    ~Declaration();

    Parameter& add(Parameter::Kind kind, Text key, Text help, Value fallback = {}, double min = 0,
                   double max = 0);
    void add(Text name, Text help, std::function<Input&(Part&)> of, int width);
    void add(Text name, Text help, std::function<Output&(Part&)> of, int width, bool shared);
    void add(Text name, Text help, std::function<BusPort&(Part&)> of);
    void add(Text name, Text help, std::function<SoundOutput&(Part&)> of);

    PartType type_;
};

/// Builds the PartType of class T, one line for each parameter, pin, port, sound and slot.
template <typename T>
class Declare : public Declaration {
    using Kind = Parameter::Kind;

public:
    Declare(Text name, Text help)
        : Declaration(name, help, [](const PartContext& context) -> std::unique_ptr<Part> {
              return std::make_unique<T>(context);
          }) {}

    Declare& flag(Text key, bool fallback, Text help) {
        return then(add(Kind::flag, key, help, fallback));
    }
    /// A fallback of {} makes a parameter required.
    Declare& integer(Text key, int min, int max, Value fallback, Text help) {
        return then(add(Kind::integer, key, help, std::move(fallback), min, max));
    }
    Declare& number(Text key, double min, double max, Value fallback, Text help) {
        return then(add(Kind::number, key, help, std::move(fallback), min, max));
    }
    Declare& size(Text key, int min, int max, Value fallback, Text help) {
        return then(add(Kind::size, key, help, std::move(fallback), min, max));
    }
    Declare& text(Text key, Value fallback, Text help) {
        return then(add(Kind::text, key, help, std::move(fallback)));
    }
    /// The first choice is the default.
    Declare& choice(Text key, std::initializer_list<const char*> choices, Text help) {
        add(Kind::choice, key, help, *choices.begin())
            .choices.assign(choices.begin(), choices.end());
        return *this;
    }
    Declare& clock(Text help) { return clock("clock", help); }
    Declare& clock(Text key, Text help) { return then(add(Kind::clock, key, help)); }
    Declare& part(Text key, Text help) { return then(add(Kind::part, key, help)); }
    Declare& file(Text key, Text help) { return then(add(Kind::file, key, help)); }
    Declare& list(Text key, Text help) { return then(add(Kind::list, key, help)); }
    Declare& table(Text key, Text help) { return then(add(Kind::table, key, help)); }
    /// Lets a config leave out the parameter just declared.
    Declare& optional() { return then(type_.parameters.back().optional = true); }

    Declare& input(Text name, Input T::*pin, Text help, int width = 1) {
        add(name, help, member<Input>(pin), width);
        return *this;
    }
    Declare& output(Text name, Output T::*pin, Text help, int width = 1) {
        add(name, help, member<Output>(pin), width, false);
        return *this;
    }
    Declare& open_collector(Text name, Output T::*pin, Text help, int width = 1) {
        add(name, help, member<Output>(pin), width, true);
        return *this;
    }

    /// The part is itself a BusPort.
    Declare& port(Text help) {
        add("", help, [](Part& part) -> BusPort& { return static_cast<T&>(part); });
        return *this;
    }
    /// The part is itself a BusTap.
    Declare& tap(Text help) { return port(help).then(type_.ports.back().tap = true); }
    template <typename Port>
    Declare& port(Text name, Port T::*port, Text help) {
        add(name, help, member<BusPort>(port));
        return *this;
    }

    Declare& sound(SoundOutput T::*output, Text help) { return sound("", output, help); }
    Declare& sound(Text name, SoundOutput T::*output, Text help) {
        add(name, help, member<SoundOutput>(output));
        return *this;
    }

    Declare& slot(Text medium, Text help) {
        return then(
            type_.slots.emplace_back(SlotDeclaration{std::string(medium), std::string(help)}));
    }

    /// Raise this when the fields change; `serialize` then reads older ones by Archive::version.
    Declare& state_version(u32 version) { return then(type_.state_version = version); }

private:
    Declare& then(const auto& /*added*/) { return *this; }

    template <typename Base, typename Member>
    static std::function<Base&(Part&)> member(Member T::*pointer) {
        return [pointer](Part& part) -> Base& { return static_cast<T&>(part).*pointer; };
    }
};

} // namespace wirewrap
