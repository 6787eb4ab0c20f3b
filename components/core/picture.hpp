#pragma once

#include "components/core/bytes.hpp"

#include <array>
#include <functional>
#include <vector>

namespace wirewrap {

/// A colour whose bytes lie in memory as red, green, blue, alpha.
constexpr u32 rgba(u8 red, u8 green, u8 blue) {
    return 0xFF000000U | u32{blue} << 16 | u32{green} << 8 | red;
}

struct Rectangle {
    int x = 0;
    int y = 0;
    int width = 0;
    int height = 0;
};

/// What a television would show, as one byte for each pixel into a fixed palette.
struct Picture {
    int width = 0;
    int height = 0;
    Rectangle screen;        ///< the part inside the border
    double pixel_aspect = 1; ///< a pixel's width over its height
    std::array<u32, 256> palette{};
    Bytes pixels;

    u8* row(int y) { return pixels.data() + y * width; }
    const u8* row(int y) const { return pixels.data() + y * width; }

    std::vector<u32> to_rgba() const {
        std::vector<u32> colours(pixels.size());
        for (std::size_t i = 0; i < pixels.size(); ++i)
            colours[i] = palette[pixels[i]];
        return colours;
    }
};

/// Where the beam is.
struct Beam {
    int line = 0;  ///< counted as the chip does, from its frame interrupt
    int cycle = 0; ///< of the chip's clock, into that line
    int x = 0;     ///< in the picture; outside it during blanking
    int y = 0;
};

/// A part that makes a picture.
class VideoSource {
public:
    virtual ~VideoSource() = default;

    /// Whole at the end of a frame. Within one, it is new up to where the chip has drawn.
    virtual const Picture& picture() const = 0;
    /// The picture with everything up to the beam drawn. The chip does not change.
    virtual Picture picture_so_far() const = 0;
    virtual Beam beam() const = 0;

    void on_frame(std::function<void()> listener) { frame_listener_ = std::move(listener); }

protected:
    void announce_frame() const {
        if (frame_listener_)
            frame_listener_();
    }

private:
    std::function<void()> frame_listener_;
};

} // namespace wirewrap
