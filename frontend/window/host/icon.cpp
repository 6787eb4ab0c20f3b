#include "frontend/window/host/icon.hpp"

#include "components/core/picture.hpp"

#include <algorithm>
#include <cmath>

namespace wirewrap {

namespace {

// The shapes of packaging/wirewrap.svg, on its grid: two wires that join five posts in a W.
constexpr double icon_grid = 64;

struct IconPoint {
    double x;
    double y;
};

constexpr IconPoint icon_posts[] = {{12, 19}, {22, 46}, {32, 25}, {42, 46}, {52, 19}};

double distance_to_wire(IconPoint point, IconPoint from, IconPoint to) {
    const double dx = to.x - from.x;
    const double dy = to.y - from.y;
    const double along = std::clamp(
        ((point.x - from.x) * dx + (point.y - from.y) * dy) / (dx * dx + dy * dy), 0.0, 1.0);
    return std::hypot(point.x - from.x - along * dx, point.y - from.y - along * dy);
}

/// 0 is transparent.
u32 icon_colour(IconPoint point) {
    for (const IconPoint post : icon_posts)
        if (const double out = std::max(std::abs(point.x - post.x), std::abs(point.y - post.y));
            out < 4.5)
            return out < 3.5 ? rgba(0xFC, 0xD3, 0x4D) : rgba(0x92, 0x40, 0x0E);
    for (int wire = 0; wire < 4; ++wire)
        if (distance_to_wire(point, icon_posts[wire], icon_posts[wire + 1]) < 2)
            return wire < 2 ? rgba(0x38, 0xBD, 0xF8) : rgba(0xF8, 0x71, 0x71);
    const auto into_corner = [](double at) { return std::max(std::abs(at - 32) - 20, 0.0); };
    return std::hypot(into_corner(point.x), into_corner(point.y)) < 10 ? rgba(0x14, 0x53, 0x2D) : 0;
}

} // namespace

Bytes draw_icon(int side) {
    constexpr IconPoint samples[] = {{0.4, 0.1}, {0.9, 0.4}, {0.6, 0.9}, {0.1, 0.6}};
    const double scale = icon_grid / side;
    Bytes pixels;
    for (int y = 0; y < side; ++y) {
        for (int x = 0; x < side; ++x) {
            std::array<u32, 4> sums{};
            for (const IconPoint sample : samples) {
                const u32 colour = icon_colour({(x + sample.x) * scale, (y + sample.y) * scale});
                for (std::size_t channel = 0; channel < sums.size(); ++channel)
                    sums[channel] += colour >> 8 * channel & 0xFF;
            }
            const u32 covered = std::max(sums[3] / 0xFF, 1U);
            for (const u32 level : {sums[0] / covered, sums[1] / covered, sums[2] / covered,
                                    sums[3] / static_cast<u32>(std::size(samples))})
                pixels.push_back(static_cast<u8>(level));
        }
    }
    return pixels;
}

} // namespace wirewrap
