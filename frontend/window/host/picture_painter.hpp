#pragma once

#include "frontend/window/host/host_window.hpp"

#include <SFML/Graphics/RenderTarget.hpp>
#include <SFML/Graphics/Shader.hpp>

namespace wirewrap {

/// Scales the machine's picture so that its pixels stay sharp, yet all of one size.
class PicturePainter {
public:
    PicturePainter();

    void paint(sf::RenderTarget& target, const PictureLayer& layer);

private:
    sf::Shader shader_;
    bool has_shader_;
};

} // namespace wirewrap
