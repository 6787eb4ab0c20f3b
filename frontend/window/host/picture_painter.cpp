#include "frontend/window/host/picture_painter.hpp"

#include "components/host/muted_errors.hpp"
#include "frontend/window/host/texture.hpp"

#include <SFML/Graphics/Sprite.hpp>
#include <SFML/Graphics/Texture.hpp>
#include <cmath>
#include <spdlog/spdlog.h>

namespace wirewrap {

namespace {

// Only the one window pixel that straddles two of the picture's is blended. Scan lines darken the
// lower part of each row.
constexpr const char* sharp_scaling_shader = R"(
uniform sampler2D picture;
uniform vec2 size;
uniform vec2 scale;
uniform float scan_lines;
void main() {
    vec2 at = gl_TexCoord[0].xy * size;
    vec2 seam = floor(at + 0.5);
    vec2 sharp = seam + clamp((at - seam) * scale, -0.5, 0.5);
    float beam = 1.0 + scan_lines * (sin(6.2832 * at.y) - 0.6);
    gl_FragColor = vec4(texture2D(picture, sharp / size).rgb * beam, 1.0);
})";

// The work is done in linear light, with squares standing in for the tube's gamma.
constexpr const char* crt_shader = R"(
uniform sampler2D picture;
uniform vec2 size;
uniform vec2 scale;
uniform float scan_lines;
uniform float mask;
uniform float mask_stripe;
uniform float colour_spread;

const vec3 luma = vec3(0.299, 0.587, 0.114);

vec3 signal(vec2 at) { return texture2D(picture, at / size).rgb; }

void main() {
    vec2 at = gl_TexCoord[0].xy * size;
    // The spot is soft along the line, but each line keeps to itself.
    vec2 seam = floor(at + 0.5);
    vec2 spot = seam + clamp((at - seam) * vec2(1.6, max(0.6 * scale.y, 1.0)), -0.5, 0.5);
    vec3 colour = signal(spot);

    // Composite video carries colour at a fraction of the bandwidth of brightness, and late.
    vec3 smeared = 0.4 * signal(spot - vec2(0.9 * colour_spread, 0.0)) + 0.3 * colour +
                   0.3 * signal(spot + vec2(0.6 * colour_spread, 0.0));
    colour = clamp(smeared + dot(colour - smeared, luma), 0.0, 1.0);
    vec3 light = colour * colour;

    // A brighter beam is wider, and fills more of the gap between lines.
    float gap = 0.5 + 0.5 * cos(6.2832 * at.y);
    light *= 1.0 - scan_lines * gap * gap * (1.0 - 0.45 * dot(colour, luma));

    float stripe = mod(floor(gl_FragCoord.x / mask_stripe), 3.0);
    vec3 phosphor = vec3(equal(vec3(stripe), vec3(0.0, 1.0, 2.0)));
    light *= 1.0 + mask * (1.5 * phosphor - 0.5);

    // Light scatters in the glass. Each sample falls between four pixels, and blends them.
    vec2 reach = vec2(scale.y / scale.x, 1.0) * 1.5;
    vec3 glow = (signal(at + reach * vec2(1.0, 0.4)) + signal(at + reach * vec2(-0.4, 1.0)) +
                 signal(at - reach * vec2(1.0, 0.4)) + signal(at - reach * vec2(-0.4, 1.0))) / 4.0;
    light += 0.14 * glow * glow;

    vec2 from_centre = gl_TexCoord[0].xy * 2.0 - 1.0;
    light *= 1.06 - 0.12 * dot(from_centre, from_centre);
    gl_FragColor = vec4(sqrt(light), 1.0);
})";

constexpr float crt_scan_line_depth = 0.8F;
constexpr float crt_mask_depth = 0.3F;
/// In lines' heights. About 1 MHz of bandwidth for colour, against 3.5 MHz of pixels.
constexpr float composite_colour_spread = 1.7F;
constexpr float scan_line_depth = 0.24F;
/// Below this, the lines would beat against the window's own.
constexpr float least_scale_for_scan_lines = 2;

} // namespace

PicturePainter::PicturePainter()
    : has_shaders_(sf::Shader::isAvailable() &&
                   sharp_.loadFromMemory(sharp_scaling_shader, sf::Shader::Fragment)) {}

sf::Shader& PicturePainter::shader_for(const PictureLook& look, sf::Vector2f scale) {
    const bool room_for_lines = scale.y >= least_scale_for_scan_lines;
    if (look.crt && !has_crt_) {
        {
            const MutedErrors quiet;
            has_crt_ = crt_.loadFromMemory(crt_shader, sf::Shader::Fragment);
        }
        if (!*has_crt_)
            spdlog::warn("this display cannot draw the CRT look, so the picture stays plain");
    }
    if (!look.crt || !*has_crt_) {
        sharp_.setUniform("scan_lines", look.scan_lines && room_for_lines ? scan_line_depth : 0.0F);
        return sharp_;
    }
    // Until a line is three pixels high, deep gaps would beat against the window's own lines.
    crt_.setUniform("scan_lines", crt_scan_line_depth * std::clamp(scale.y / 2 - 0.6F, 0.0F, 1.0F));
    crt_.setUniform("mask", room_for_lines ? crt_mask_depth : 0.0F);
    crt_.setUniform("mask_stripe", std::max(std::floor(scale.y / 4), 1.0F));
    crt_.setUniform("colour_spread",
                    look.composite ? composite_colour_spread * scale.y / scale.x : 0.0F);
    return crt_;
}

void PicturePainter::paint(sf::RenderTarget& target, const PictureLayer& layer) {
    const sf::Texture& texture = layer.texture->native();
    const sf::Vector2f size(texture.getSize());
    const sf::Vector2f scale(static_cast<float>(layer.place.width) / size.x,
                             static_cast<float>(layer.place.height) / size.y);
    sf::Sprite sprite(texture);
    sprite.setPosition(static_cast<float>(layer.place.x), static_cast<float>(layer.place.y));
    sprite.setScale(scale);
    sf::RenderStates states(sf::BlendNone);
    if (has_shaders_) {
        sf::Shader& shader = shader_for(layer.look, scale);
        shader.setUniform("picture", sf::Shader::CurrentTexture);
        shader.setUniform("size", size);
        shader.setUniform("scale", sf::Vector2f(std::max(scale.x, 1.0F), std::max(scale.y, 1.0F)));
        states.shader = &shader;
    }
    target.draw(sprite, states);
}

} // namespace wirewrap
