#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

namespace wirewrap {

/// ImGui's two fonts, the fixed-width one last. They hold the European alphabets. Any other
/// character is added when it is asked for, from whichever of the host's fonts has it.
class Fonts {
public:
    void set_size(int pixels);
    /// Its characters can be drawn from the next frame on.
    void require(std::string_view text);
    /// Call between frames. True if ImGui's atlas was built anew.
    bool update();

private:
    struct Face {
        std::string file;
        int index = 0;

        auto operator<=>(const Face&) const = default;
    };
    using Ranges = std::vector<unsigned short>; // first and last of each, then 0

    void find_faces();
    void add_font(const char* family);

    int pixels_ = 0;
    bool stale_ = false;
    std::set<char32_t> asked_for_;
    std::u32string unplaced_;
    std::map<Face, Ranges> fallbacks_;
};

} // namespace wirewrap
