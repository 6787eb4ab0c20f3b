#include "frontend/window/host/picture_painter.hpp"

#include "frontend/window/host/texture.hpp"

#include <SFML/Graphics/Sprite.hpp>
#include <SFML/Graphics/Texture.hpp>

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

constexpr float scan_line_depth = 0.24F;
/// Below this, the lines would beat against the window's own.
constexpr float least_scale_for_scan_lines = 2;

} // namespace

PicturePainter::PicturePainter()
    : has_shader_(sf::Shader::isAvailable() &&
                  shader_.loadFromMemory(sharp_scaling_shader, sf::Shader::Fragment)) {}

void PicturePainter::paint(sf::RenderTarget& target, const PictureLayer& layer) {
    const sf::Texture& texture = layer.texture->native();
    const sf::Vector2f size(texture.getSize());
    const sf::Vector2f scale(static_cast<float>(layer.place.width) / size.x,
                             static_cast<float>(layer.place.height) / size.y);
    sf::Sprite sprite(texture);
    sprite.setPosition(static_cast<float>(layer.place.x), static_cast<float>(layer.place.y));
    sprite.setScale(scale);
    sf::RenderStates states(sf::BlendNone);
    if (has_shader_) {
        const bool scan_lines = layer.scan_lines && scale.y >= least_scale_for_scan_lines;
        shader_.setUniform("picture", sf::Shader::CurrentTexture);
        shader_.setUniform("size", size);
        shader_.setUniform("scale", sf::Vector2f(std::max(scale.x, 1.0F), std::max(scale.y, 1.0F)));
        shader_.setUniform("scan_lines", scan_lines ? scan_line_depth : 0.0F);
        states.shader = &shader_;
    }
    target.draw(sprite, states);
}

} // namespace wirewrap
