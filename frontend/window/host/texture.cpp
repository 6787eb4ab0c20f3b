#include "frontend/window/host/texture.hpp"

#include <SFML/Graphics/Texture.hpp>

namespace wirewrap {

namespace {

u64 texture_uploads = 0; // of the process, as OpenGL's textures are

} // namespace

Texture::Texture() : texture_(std::make_unique<sf::Texture>()) {
    texture_->setSmooth(true);
}

Texture::~Texture() = default;

bool Texture::update(const Picture& picture) {
    const bool same_size = picture.width == picture_.width && picture.height == picture_.height;
    if (same_size && picture.pixel_aspect == picture_.pixel_aspect &&
        picture.palette == picture_.palette && picture.pixels == picture_.pixels)
        return false;
    picture_ = picture;
    if (!same_size)
        texture_->create(picture.width, picture.height);
    texture_->update(reinterpret_cast<const u8*>(picture.to_rgba().data()));
    ++texture_uploads;
    return true;
}

u64 Texture::uploads() {
    return texture_uploads;
}

void* Texture::id() const {
    // NOLINTNEXTLINE(performance-no-int-to-ptr): ImGui keeps OpenGL's number in a pointer.
    return reinterpret_cast<void*>(std::uintptr_t{texture_->getNativeHandle()});
}

} // namespace wirewrap
