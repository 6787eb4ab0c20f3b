#pragma once

#include "components/core/archive.hpp"
#include "components/core/error.hpp"
#include "components/core/part_type.hpp"
#include "components/core/scheduler.hpp"

namespace wirewrap {

class Board;

/// A parameter that a part cannot work with. The config loader points at its line.
class ParameterError : public Error {
public:
    ParameterError(std::string key, std::string_view cause)
        : Error("{}: {}", key, cause), key_(std::move(key)) {}
    const std::string& key() const { return key_; }

private:
    std::string key_;
};

/// What a part's constructor is given: its parameters, with the declared defaults filled in.
class PartContext {
public:
    PartContext(Board& board, const PartType& type, std::string name, Value::Table parameters)
        : board_(board), type_(type), name_(std::move(name)), parameters_(std::move(parameters)) {}

    Board& board() const { return board_; }
    Scheduler& scheduler() const;
    const PartType& type() const { return type_; }
    const std::string& name() const { return name_; }

    /// False for an optional parameter that was left out.
    bool has(std::string_view key) const;
    const Value& value(std::string_view key) const;
    bool flag(std::string_view key) const { return value(key).flag(); }
    int integer(std::string_view key) const { return static_cast<int>(value(key).integer()); }
    double number(std::string_view key) const { return value(key).number(); }
    const std::string& text(std::string_view key) const { return value(key).text(); }
    Clock clock(std::string_view key = "clock") const;

    /// The part that a parameter names. It has been built already.
    template <typename T>
    T& part(std::string_view key) const {
        if (auto* found = dynamic_cast<T*>(&any_part(key)))
            return *found;
        refuse(key, fmt::format("'{}' is the wrong kind of part for this", text(key)));
    }

    /// Runs `reader` on a list or table, blaming that parameter for any Error.
    void read(std::string_view key, const std::function<void(const Value&)>& reader) const;
    [[noreturn]] void refuse(std::string_view key, std::string_view cause) const;

private:
    Part& any_part(std::string_view key) const;

    Board& board_;
    const PartType& type_;
    std::string name_;
    Value::Table parameters_;
};

/// A chip, or a piece of glue. A part is lazy: it catches up when it is touched, at an event that
/// it booked, or at the end of a frame. Each has a `static PartType declare()`.
class Part {
public:
    explicit Part(const PartContext& context)
        : scheduler_(context.scheduler()), type_(context.type()), name_(context.name()) {}
    virtual ~Part() = default;
    Part(const Part&) = delete;
    Part& operator=(const Part&) = delete;

    const std::string& name() const { return name_; }
    const PartType& type() const { return type_; }

    /// Called once, when everything is wired.
    virtual void power_on() { reset(); }
    /// The reset button.
    virtual void reset() {}
    /// Called when every part has been powered on or reset, and the pins have stopped moving.
    virtual void release_reset() {}
    /// The last chance to produce this frame's sound.
    virtual void finish_frame() {}

    /// Saves or loads every field that changes, apart from pins and sound levels, which the board
    /// keeps. Saving must change nothing. Loading may go back in time on a running part.
    virtual void serialize(Archive& archive) = 0;
    /// Called when all parts and pins are loaded, to rebuild what follows from them.
    virtual void restored() {}

protected:
    Time now() const { return scheduler_.now(); }
    Scheduler& scheduler() const { return scheduler_; }

private:
    Scheduler& scheduler_;
    const PartType& type_;
    std::string name_;
};

} // namespace wirewrap
