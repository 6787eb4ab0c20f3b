#pragma once

#include "components/core/error.hpp"
#include "components/core/value.hpp"

#include <memory>

namespace wirewrap {

/// A file, or an option on the command line, that a config's values come from.
struct ConfigSource {
    std::string label;  ///< how messages name it
    std::string folder; ///< what its relative paths start from
};

struct SourcePosition {
    std::shared_ptr<const ConfigSource> source;
    u32 line = 0; ///< from 1; 0 where there are no lines
    u32 column = 0;

    /// "FILE:LINE:COLUMN"
    std::string text() const;
};

/// One thing that is wrong in a config. ConfigFaults gathers them.
class ConfigFault : public Error {
public:
    template <typename... Args>
    ConfigFault(SourcePosition position, fmt::format_string<Args...> cause, Args&&... args)
        : Error(cause, std::forward<Args>(args)...), position_(std::move(position)) {}

    const SourcePosition& position() const { return position_; }

private:
    SourcePosition position_;
};

/// A value in a config, which knows where it was written. The accessors throw ConfigFault if it is
/// of another kind.
class ConfigNode {
public:
    using List = std::vector<ConfigNode>;
    using Table = std::map<std::string, ConfigNode, std::less<>>;

    /// An empty table.
    explicit ConfigNode(SourcePosition position = {});
    ConfigNode(SourcePosition position, Value scalar);
    ConfigNode(SourcePosition position, List items);

    // Out of line, like Value's.
    ConfigNode(const ConfigNode& other);
    ConfigNode(ConfigNode&& other) noexcept;
    ConfigNode& operator=(const ConfigNode& other);
    ConfigNode& operator=(ConfigNode&& other) noexcept;
    ~ConfigNode();

    bool is_table() const { return shape_ == Shape::table; }
    bool is_list() const { return shape_ == Shape::list; }
    bool is_text() const { return scalar_.holds<std::string>(); }
    bool is_flag() const { return scalar_.holds<bool>(); }
    bool is_false() const { return is_flag() && !scalar_.flag(); }
    /// Empty for a list or a table.
    const Value& scalar() const { return scalar_; }

    bool flag() const;
    i64 integer(i64 min, i64 max) const;
    double number(double min, double max) const;
    const std::string& text() const;
    const List& list() const;
    List& list();
    const Table& table() const;
    Table& table();

    /// A list's items; anything else is a list of one.
    std::span<const ConfigNode> items() const;
    /// A table's entry, or null. Also null if this is no table.
    const ConfigNode* find(std::string_view key) const;
    ConfigNode* find(std::string_view key);
    /// A table's entry, which must be there.
    const ConfigNode& get(std::string_view key) const;
    /// The entries of the table under `key`; none if there is no such table.
    const Table& section(std::string_view key) const;
    std::vector<std::string> keys() const;

    /// How many values this is, with all that it holds.
    std::size_t count() const;
    /// The same, without the positions.
    Value value() const;

    /// Throws ConfigFault: "expected WHAT, but found a list".
    [[noreturn]] void expected(std::string_view what) const;

    SourcePosition at;
    SourcePosition key_at; ///< of its key, if it is in a table

private:
    enum class Shape : u8 { scalar, list, table };

    Shape shape_;
    Value scalar_;
    List items_;
    Table entries_;
};

} // namespace wirewrap
