#pragma once

#include "components/core/picture.hpp"

#include <memory>

namespace sf {
class Texture;
}

namespace wirewrap {

/// A picture on the graphics card.
class Texture {
public:
    Texture();
    ~Texture();

    /// Cheap if the picture has not changed. True if it had.
    bool update(const Picture& picture);
    /// The last picture given.
    const Picture& picture() const { return picture_; }

    /// How often any texture has changed. While it stands still, the same vertices look the same.
    static u64 uploads();

    /// For ImGui::Image.
    void* id() const;
    const sf::Texture& native() const { return *texture_; }

private:
    std::unique_ptr<sf::Texture> texture_;
    Picture picture_;
};

} // namespace wirewrap
