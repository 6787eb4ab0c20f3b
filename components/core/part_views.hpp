#pragma once

#include "components/core/picture.hpp"

#include <string>

// What a part can show of itself in the debugger. A part declares a view by deriving from it.
// Looking changes nothing.

namespace wirewrap {

struct PaletteEntry {
    u32 colour = 0; ///< as rgba() gives it
    int value = 0;  ///< the chip's own number for that colour
};

/// One way for a video chip to read its memory.
struct VideoMode {
    std::string name;
    int pages = 1;
    u32 page_spacing = 0; ///< in bytes
};

/// A video chip's colours, and any page of its memory in any of its modes.
class VideoMemoryView {
public:
    struct Choice {
        int mode = 0; ///< an index into video_modes()
        int page = 0;

        bool operator==(const Choice&) const = default;
    };

    virtual ~VideoMemoryView() = default;

    virtual std::vector<PaletteEntry> palette() const = 0;
    virtual std::vector<VideoMode> video_modes() const = 0;
    /// What the chip is showing now.
    virtual Choice on_screen() const = 0;
    /// Without a border, in the present colours. The choice must be in range.
    virtual Picture draw_page(Choice choice) const = 0;
};

struct SoundChannel {
    std::string name;
    std::string source; ///< such as "tone + noise"; empty if it has none
    double hertz = 0;   ///< the pitch of its tone; 0 if it has none
    float left = 0;     ///< its level, from 0 to 1
    float right = 0;
    std::vector<float> wave; ///< from 0 to 1
};

/// The voices of a sound chip. The debugger shows any part's mixed output without this.
class SoundChannelView {
public:
    virtual ~SoundChannelView() = default;

    /// Each wave has `samples` points: what the channel would play in the next `seconds`.
    virtual std::vector<SoundChannel> sound_channels(double seconds, int samples) const = 0;
};

/// Places on a track are fractions of a turn after the index hole.
struct SectorSpan {
    int number = 0;
    std::string id;    ///< the rest of what its header says
    std::string fault; ///< empty if it is sound
    double start = 0;
    double length = 0;
    Bytes data;
};

struct TrackUnderHead {
    int cylinder = 0;
    int side = 0;
    double head = 0;
    std::vector<SectorSpan> sectors;
};

/// The tracks under a drive's heads.
class TrackView {
public:
    virtual ~TrackView() = default;

    /// One for each head; none if the drive is empty.
    virtual std::vector<TrackUnderHead> tracks_under_heads() const = 0;
};

} // namespace wirewrap
