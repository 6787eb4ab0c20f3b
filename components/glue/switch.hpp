#pragma once

#include "components/core/part.hpp"
#include "components/core/signal.hpp"

namespace wirewrap {

/// A switch, or a row of jumpers, that the user sets.
///
///   q0-7   the number of its position, from 0
///   moved  a low pulse after each move
class Switch : public Part {
public:
    static PartType declare();
    explicit Switch(const PartContext& context);

    /// For menus.
    const std::string& title() const { return title_; }
    const std::vector<std::string>& positions() const { return positions_; }
    std::size_t position() const { return position_; }
    /// Takes a position's name, in any case. Throws Error if there is none such.
    void move_to(std::string_view position);
    /// Goes where the user has put the same switch of the machine that this one's replaces.
    void follow(const Switch& earlier);

    void serialize(Archive& archive) override;

private:
    std::size_t find(std::string_view position) const;

    Board& board_;
    bool resets_;
    std::string title_;
    std::vector<std::string> positions_;
    std::size_t first_position_ = 0;
    std::size_t position_ = 0;
    Output q_;
    Output moved_{1};
};

} // namespace wirewrap
