#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "frontend/recording/ffmpeg.hpp"
#include "frontend/recording/matroska.hpp"
#include "frontend/recording/recording.hpp"

#include <cmath>
#include <iterator>
#include <optional>
#include <sstream>

namespace wirewrap {

namespace {

/// Square pixels at about a television's size. Whole multiples keep the edges sharp, and only the
/// last small change of width is smoothed. Most codecs need even sides.
std::string scaling_filter(const Picture& picture) {
    constexpr int least_height = 480;
    const int zoom = 2 * ((least_height + 2 * picture.height - 1) / (2 * picture.height));
    const double stretch = picture.pixel_aspect * zoom;
    return fmt::format("scale={}:{}:flags=neighbor,scale={}:ih,setsar=1",
                       picture.width * static_cast<int>(std::ceil(stretch)), picture.height * zoom,
                       2 * std::lround(picture.width * stretch / 2));
}

/// Each encoder is set to keep up with a running machine. Few players show anything but 4:2:0.
const char* codec_options(std::string_view extension) {
    if (extension == ".gif")
        return "";
    if (extension == ".webp") // an animation, so it has no sound
        return "-an -c:v libwebp_anim -lossless 1 -compression_level 0 -quality 0 -pix_fmt bgra "
               "-loop 0";
    if (extension == ".webm") // libvpx's threads spin while they wait, which swamps a busy host
        return "-pix_fmt yuv420p -c:v libvpx -threads 1 -deadline realtime -cpu-used -8 -crf 10 "
               "-b:v 4M";
    return "-pix_fmt yuv420p -preset veryfast";
}

std::vector<std::string> encoder_arguments(const std::filesystem::path& path,
                                           const Picture& picture) {
    std::vector<std::string> arguments{"-f", "matroska", "-i", "pipe:0", "-y"};
    arguments.insert(arguments.end(), {"-vf", scaling_filter(picture)});
    std::istringstream options(codec_options(extension_of(path.native())));
    arguments.insert(arguments.end(), std::istream_iterator<std::string>(options), {});
    // The prefix stops a name from being taken for an option or a network address.
    arguments.push_back("file:" + path.native());
    return arguments;
}

class VideoRecording : public Recording {
public:
    VideoRecording(std::filesystem::path path, const Picture& first)
        : path_(std::move(path)), width_(first.width), height_(first.height),
          ffmpeg_(encoder_arguments(path_, first)) {}

    void add(const Picture& picture, std::span<const StereoSample> sound, double seconds) override {
        const std::vector<u32> colours = fitted_colours(picture);
        Bytes frame = matroska::frame(
            static_cast<double>(samples_) / Mixer::sample_rate,
            {reinterpret_cast<const u8*>(colours.data()), colours.size() * sizeof(u32)},
            pcm_bytes(sound));
        samples_ += sound.size();
        frame_seconds_ = seconds;
        // The first frame may be the end of one, so the second gives the rate.
        if (++frames_ == 1)
            first_frame_ = std::move(frame);
        else
            naming_file(printable_text(path_.native()), [&] { send(std::move(frame)); });
    }

    void finish() override {
        naming_file(printable_text(path_.native()), [&] {
            if (frames_ == 0)
                throw Error("no frame ran while recording, so there is no video");
            send({});
            ffmpeg_.finish();
        });
    }

private:
    /// Another machine's picture is stretched to the size that the video began with.
    std::vector<u32> fitted_colours(const Picture& picture) const {
        if (picture.width == width_ && picture.height == height_)
            return picture.to_rgba();
        std::vector<u32> colours;
        colours.reserve(static_cast<std::size_t>(width_) * height_);
        for (int y = 0; y < height_; ++y) {
            const u8* row = picture.row(y * picture.height / height_);
            for (int x = 0; x < width_; ++x)
                colours.push_back(picture.palette[row[x * picture.width / width_]]);
        }
        return colours;
    }

    void send(Bytes frame) {
        if (first_frame_) {
            ffmpeg_.feed(matroska::header(width_, height_, frame_seconds_, Mixer::sample_rate));
            ffmpeg_.feed(std::move(*first_frame_));
            first_frame_.reset();
        }
        if (!frame.empty())
            ffmpeg_.feed(std::move(frame));
    }

    std::filesystem::path path_;
    int width_;
    int height_;
    Ffmpeg ffmpeg_;
    std::optional<Bytes> first_frame_;
    double frame_seconds_ = 0;
    u64 frames_ = 0;
    u64 samples_ = 0;
};

} // namespace

std::unique_ptr<Recording> record_video(const std::filesystem::path& path, const Picture& first) {
    // ffmpeg would find this out only after the first frames.
    if (!is_writable(path))
        throw Error("{}: cannot write it; check that its folder exists and is yours to write in",
                    printable_text(path.native()));
    return std::make_unique<VideoRecording>(path, first);
}

} // namespace wirewrap
