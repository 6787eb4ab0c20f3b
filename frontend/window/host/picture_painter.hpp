#pragma once

#include "frontend/window/host/host_window.hpp"

#include <SFML/Graphics/RenderTarget.hpp>
#include <SFML/Graphics/Shader.hpp>
#include <optional>

namespace wirewrap {

/// Scales the machine's picture so that its pixels stay sharp, yet all of one size; or shows it
/// as a television would. With no shaders, it is only stretched.
class PicturePainter {
public:
    PicturePainter();

    bool has_shaders() const { return has_shaders_; }
    void paint(sf::RenderTarget& target, const PictureLayer& layer);

private:
    sf::Shader& shader_for(const PictureLook& look, sf::Vector2f scale);

    sf::Shader sharp_;
    sf::Shader crt_;
    std::optional<bool> has_crt_; // it is compiled when it is first wanted
    bool has_shaders_;
};

} // namespace wirewrap
