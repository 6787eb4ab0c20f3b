#include "machines/debug/view_reports.hpp"

#include <cmath>

namespace wirewrap {

namespace {

std::string video_view_report(const VideoMemoryView& view) {
    const VideoMemoryView::Choice shown = view.on_screen();
    std::string text =
        fmt::format("  {}, page {}\n", view.video_modes().at(shown.mode).name, shown.page);
    int index = 0;
    for (const PaletteEntry& entry : view.palette())
        text += fmt::format("  colour {} = {} (#{:02X}{:02X}{:02X})\n", index++, entry.value,
                            low_byte(entry.colour), high_byte(entry.colour),
                            low_byte(entry.colour >> 16));
    return text;
}

std::string track_view_report(const TrackView& view) {
    std::string text;
    for (const TrackUnderHead& track : view.tracks_under_heads()) {
        text += fmt::format("  cylinder {}, side {}; the head is at {:.0f}%\n", track.cylinder,
                            track.side, 100 * track.head);
        for (const SectorSpan& sector : track.sectors)
            text +=
                fmt::format("    sector {} at {:.0f}%: {}{}{}\n", sector.number, 100 * sector.start,
                            sector.id, sector.fault.empty() ? "" : "; ", sector.fault);
    }
    return text.empty() ? "  no disk\n" : text;
}

} // namespace

std::string describe_pitch(double hertz) {
    constexpr std::array names = {"C", "C#", "D", "D#", "E", "F", "F#", "G", "G#", "A", "A#", "B"};
    constexpr double c0 = 16.3516; // with A4 at 440 Hz
    if (hertz < c0)
        return hertz > 0 ? fmt::format("{:.1f} Hz", hertz) : "";
    const long semitones = std::lround(12 * std::log2(hertz / c0));
    return fmt::format("{:.1f} Hz {}{}", hertz, names.at(semitones % 12), semitones / 12);
}

std::vector<SoundChannel> sound_channels_of(const Debugger& debugger, const Part& part,
                                            int samples) {
    std::vector<SoundChannel> channels;
    if (const auto* view = dynamic_cast<const SoundChannelView*>(&part))
        channels = view->sound_channels(SoundScope::seconds, samples);
    const bool mixes_voices = !channels.empty();
    if (const SoundScope* scope = debugger.sound_scope()) {
        for (SoundChannel& output : scope->outputs(part, samples)) {
            output.hertz = mixes_voices ? 0 : output.hertz; // a chord has no one pitch
            channels.push_back(std::move(output));
        }
    }
    return channels;
}

std::string view_report(const Debugger& debugger, const Part& part) {
    std::string text;
    if (const auto* video = dynamic_cast<const VideoMemoryView*>(&part))
        text += video_view_report(*video);
    for (const SoundChannel& channel : sound_channels_of(debugger, part, 0))
        text += fmt::format("  channel {}: {}{}{}; left {:.0f}%, right {:.0f}%\n", channel.name,
                            channel.source.empty() ? "off" : channel.source,
                            channel.hertz > 0 ? ", " : "", describe_pitch(channel.hertz),
                            100 * channel.left, 100 * channel.right);
    if (const auto* drive = dynamic_cast<const TrackView*>(&part))
        text += track_view_report(*drive);
    return text.empty() ? text : fmt::format("{} ({})\n{}", part.name(), part.type().name, text);
}

std::string frame_events_report(const Debugger& debugger) {
    std::string text;
    for (const FrameEvent& event : debugger.frame_events()->recent())
        text += event.describe() + '\n';
    return text;
}

} // namespace wirewrap
