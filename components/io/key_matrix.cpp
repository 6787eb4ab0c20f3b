#include "components/io/key_matrix.hpp"

#include "components/core/utf8.hpp"

#include <algorithm>
#include <bit>
#include <cctype>
#include <charconv>

namespace wirewrap {

Chord parse_chord(std::string_view text) {
    Chord chord;
    while (!text.empty()) {
        const std::size_t end = std::min(text.find('+', 1), text.size());
        chord.emplace_back(text.substr(0, end));
        text.remove_prefix(std::min(end + 1, text.size()));
    }
    return chord;
}

PartType KeyMatrix::declare() {
    return Declare<KeyMatrix>("key_matrix",
                              "A keyboard or joystick, scanned by address lines or pins.")
        .list("rows", "For each row from 0, the names of its keys from D0; \"\" is a gap")
        .choice("select", {"low", "high", "number"},
                "What selects a row: its own line being low, or high; or its number on the lines")
        .list("common_row", "Keys that answer whichever rows are selected")
        .optional()
        .list("idle_row", "Keys that answer when no row is selected")
        .optional()
        .flag("always_selected", false, "Ignore the address: every row answers")
        .flag("active_high", false, "A pressed key reads 1 instead of 0")
        .flag("ghosting", false, "There are no diodes, so three keys can close a fourth")
        .text("capitals", "", "The modifier that types a capital letter, if one is needed")
        .table("typing", "Character = keys. A key with a one-character name types that already")
        .optional()
        .table("host", "Host key or joystick control = keys")
        .optional()
        .table("legends", "Key = the other words printed on and around it")
        .optional()
        .list("layout", "The on-screen keyboard: rows of names; NAME@1.5 is wider, and @1 a gap")
        .optional()
        .integer("hold", 1, 250, 3, "Frames for which typing holds a key")
        .integer("gap", 1, 250, 3, "Frames between typed keys")
        .integer("return_gap", 1, 250, 10, "Frames after a typed RETURN")
        .input("row", &KeyMatrix::row_, "If any is wired, these select in place of the address", 16)
        .open_collector("column", &KeyMatrix::column_, "The selected rows, as `row` selects", 8)
        .port("Read the selected rows")
        .state_version(2);
}

KeyMatrix::KeyMatrix(const PartContext& context) : KeyMatrix(context, context) {}

KeyMatrix::KeyMatrix(const PartContext& context, const PartContext& keys)
    : Part(context), inversion_(keys.flag("active_high") ? 0x00 : 0xFF),
      ghosting_(keys.flag("ghosting")), select_(keys.flag("always_selected")      ? Select::always
                                                : keys.text("select") == "number" ? Select::number
                                                : keys.text("select") == "high"   ? Select::high
                                                                                  : Select::low) {
    keys.read("rows", [&](const Value& rows) {
        if (select_ != Select::number && rows.list().size() > row_line_count)
            throw Error("there are only {} address lines; select = \"number\" takes more rows",
                        row_line_count);
        if (rows.list().size() > most_numbered_rows)
            throw Error("there can be at most {} rows", most_numbered_rows);
        for (const Value& row : rows.list())
            read_row(row, static_cast<int>(row_count_++));
    });
    row_lines_ = (select_ == Select::number ? std::bit_ceil(row_count_) : 1U << row_count_) - 1;
    idle_row_ = std::max(row_count_, row_line_count);
    down_.resize(idle_row_ + (keys.has("common_row") ? 2 : 1));
    const auto idle = static_cast<int>(idle_row_);
    keys.read("idle_row", [&](const Value& row) { read_row(row, idle); });
    keys.read("common_row", [&](const Value& row) { read_row(row, idle + 1); });
    read_meanings(keys);
}

void KeyMatrix::read_row(const Value& keys, int row) {
    if (keys.list().size() > 8)
        throw Error("a row has at most 8 keys, one for each data line");
    u8 column = 1;
    for (const Value& key : keys.list()) {
        if (!key.text().empty())
            places_.emplace(key.text(), Place{row, column});
        column <<= 1;
    }
}

void KeyMatrix::read_meanings(const PartContext& context) {
    Chord capitals;
    context.read("capitals", [&](const Value& keys) { capitals = known_chord(keys.text()); });
    for (const std::string& key : key_names()) {
        if (key == "SPACE" || key == "RETURN")
            map_.characters[key == "SPACE" ? U' ' : U'\n'] = {key};
        if (key.size() != 1)
            continue;
        const auto character = static_cast<unsigned char>(key.front());
        map_.characters[static_cast<char32_t>(std::tolower(character))] = {key};
        if (std::isupper(character) != 0)
            (map_.characters[character] = capitals).push_back(key);
    }
    context.read("typing", [&](const Value& typing) {
        for (const auto& [text, keys] : typing.table()) {
            const std::u32string characters = decode_utf8(text);
            if (characters.size() != 1)
                throw Error("'{}' is not one character", text);
            map_.characters[characters.front()] = known_chord(keys.text());
        }
    });
    context.read("host", [&](const Value& host) {
        for (const auto& [host_key, keys] : host.table())
            map_.host_keys[host_key] = known_chord(keys.text());
    });
    context.read("legends", [&](const Value& legends) {
        for (const auto& [key, words] : legends.table()) {
            known_chord(key);
            for (const Value& word : words.list())
                map_.legends[key].push_back(word.text());
        }
    });
    context.read("layout", [&](const Value& rows) { read_layout(rows); });
    map_.hold_frames = context.integer("hold");
    map_.gap_frames = context.integer("gap");
    map_.return_frames = context.integer("return_gap");
}

void KeyMatrix::read_layout(const Value& rows) {
    constexpr double widest_cap = 32;
    for (const Value& row : rows.list()) {
        auto& caps = map_.layout.emplace_back();
        for (const Value& entry : row.list()) {
            const std::string& text = entry.text();
            const std::size_t mark = has_key(text) ? std::string::npos : text.rfind('@');
            KeyMap::Cap cap{text.substr(0, mark)};
            if (mark != std::string::npos) {
                cap.width = 0;
                std::from_chars(text.data() + mark + 1, text.data() + text.size(), cap.width);
            }
            if (!(cap.width > 0 && cap.width <= widest_cap))
                throw Error("'{}' needs a width between 0 and {} after the @", text, widest_cap);
            known_chord(cap.key);
            caps.push_back(cap);
        }
    }
}

Chord KeyMatrix::known_chord(std::string_view text) const {
    Chord chord = parse_chord(text);
    for (const std::string& key : chord)
        if (!has_key(key))
            throw Error("there is no key '{}' in the rows", key);
    return chord;
}

std::vector<std::string> KeyMatrix::key_names() const {
    std::vector<std::string> names;
    for (const auto& [key, place] : places_)
        if (names.empty() || names.back() != key)
            names.push_back(key);
    return names;
}

bool KeyMatrix::is_down(std::string_view key) const {
    const auto found = places_.find(key);
    return found != places_.end() && (down_[found->second.row] & found->second.column) != 0;
}

void KeyMatrix::set_key(std::string_view key, bool down) {
    for (auto [entry, end] = places_.equal_range(key); entry != end; ++entry) {
        const auto [row, column] = entry->second;
        down_[row] = down ? down_[row] | column : down_[row] & ~column;
    }
    drive_columns();
}

void KeyMatrix::release_all() {
    std::ranges::fill(down_, 0);
    drive_columns();
}

u8 KeyMatrix::peek(u32 address) const {
    return closed_columns(row_.wired() ? row_.value() : address) ^ inversion_;
}

void KeyMatrix::drive_columns() {
    if (column_.wired())
        column_.set(closed_columns(row_.value()) ^ inversion_);
}

u8 KeyMatrix::closed_columns(u32 lines) const {
    u8 columns = 0;
    if (select_ == Select::number) {
        const u32 row = lines & row_lines_;
        columns = down_[row < row_count_ ? row : idle_row_];
    } else {
        u32 selected = row_lines_ & (select_ == Select::low    ? ~lines
                                     : select_ == Select::high ? lines
                                                               : ~0U);
        columns = selected == 0 ? down_[idle_row_] : 0;
        for (; selected != 0; selected &= selected - 1)
            columns |= down_[std::countr_zero(selected)];
    }
    if (down_.size() > idle_row_ + 1)
        columns |= down_.back();
    return ghosting_ ? with_ghosts(columns) : columns;
}

void KeyMatrix::serialize(Archive& archive) {
    archive.field("down", std::span(down_));
}

/// A low column pulls down any row with a key closed on it, and that row its other columns.
u8 KeyMatrix::with_ghosts(u8 columns) const {
    for (u8 before = 0; before != columns;) {
        before = columns;
        for (const u8 row : down_)
            if ((row & columns) != 0)
                columns |= row;
    }
    return columns;
}

} // namespace wirewrap
