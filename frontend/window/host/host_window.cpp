#include "frontend/window/host/host_window.hpp"

#include "components/core/utf8.hpp"
#include "components/host/muted_errors.hpp"
#include "frontend/window/host/event_reader.hpp"
#include "frontend/window/host/fonts.hpp"
#include "frontend/window/host/icon.hpp"
#include "frontend/window/host/picture_painter.hpp"
#include "frontend/window/host/texture.hpp"

#include <SFML/Graphics/RenderWindow.hpp>
#include <SFML/Window/Clipboard.hpp>
#include <backends/imgui_impl_opengl2.h>
#include <imgui.h>
#include <utility>

namespace wirewrap {

namespace {

sf::String to_sfml(std::string_view text) {
    const std::u32string characters = decode_utf8(text);
    return sf::String::fromUtf32(characters.begin(), characters.end());
}

std::string clipboard_text() {
    const sf::String text = sf::Clipboard::getString();
    return encode_utf8(std::u32string(text.begin(), text.end()));
}

template <typename T>
void append_raw(std::string& bytes, const T* items, int count = 1) {
    bytes.append(reinterpret_cast<const char*>(items), sizeof(T) * count);
}

/// All that decides how a frame looks.
std::string describe_frame(const ImDrawData& data, const PictureLayer& layer) {
    const u64 uploads = Texture::uploads();
    std::string bytes;
    append_raw(bytes, &uploads);
    append_raw(bytes, &layer.look);
    append_raw(bytes, &layer.place);
    append_raw(bytes, &data.DisplaySize);
    for (int i = 0; i < data.CmdListsCount; ++i)
        append_raw(bytes, data.CmdLists[i]->VtxBuffer.Data, data.CmdLists[i]->VtxBuffer.Size);
    return bytes;
}

} // namespace

struct ImGuiScope {
    ImGuiScope() {
        ImGui::CreateContext();
        ImGui::GetIO().IniFilename = nullptr;
        ImGui_ImplOpenGL2_Init();
    }
    ~ImGuiScope() {
        ImGui_ImplOpenGL2_Shutdown();
        ImGui::DestroyContext();
    }
};

struct HostWindow::Private {
    explicit Private(Size size) : native(size) {}

    sf::Vector2i centre() const { return sf::Vector2i(window.getSize() / 2U); }

    NativeWindow native;
    sf::RenderWindow window{native.handle()};
    Fonts fonts;
    ImGuiScope imgui;
    EventReader events;
    PicturePainter painter;
    sf::Clock frame_clock;
    Size minimum_size;
    std::string title = "wirewrap";
    std::string last_frame;
    std::string clipboard;
    u64 frames_presented = 0;
    bool full_screen = false;
    bool vsync = true;
    bool captured = false;
    bool pointer_shown = true;
};

HostWindow::Size HostWindow::desktop_size() {
    const MutedErrors quiet;
    const sf::VideoMode mode = sf::VideoMode::getDesktopMode();
    constexpr Size modest{1280, 1024};
    return mode.width == 0 ? modest
                           : Size{static_cast<int>(mode.width), static_cast<int>(mode.height)};
}

HostWindow::HostWindow(Size size) {
    constexpr int icon_side = 128;
    const MutedErrors quiet;
    private_ = std::make_unique<Private>(size);
    private_->window.setVerticalSyncEnabled(private_->vsync);
    private_->window.setIcon(icon_side, icon_side, draw_icon(icon_side).data());
    ImGuiIO& io = ImGui::GetIO();
    io.ClipboardUserData = &private_->clipboard;
    io.GetClipboardTextFn = [](void* kept) {
        return (*static_cast<std::string*>(kept) = clipboard_text()).c_str();
    };
    io.SetClipboardTextFn = [](void*, const char* text) {
        sf::Clipboard::setString(to_sfml(text));
    };
}

HostWindow::~HostWindow() = default;

HostWindow::Size HostWindow::size() const {
    const sf::Vector2i size(private_->window.getSize());
    return {size.x, size.y};
}

bool HostWindow::visible() const {
    return private_->native.visible();
}

bool HostWindow::full_screen() const {
    return private_->full_screen;
}

void HostWindow::set_full_screen(bool full_screen) {
    if (std::exchange(private_->full_screen, full_screen) != full_screen)
        private_->native.set_full_screen(full_screen);
}

void HostWindow::resize(Size size) {
    if (private_->full_screen)
        return;
    // It must not grow off the edge of the desktop.
    const Size desktop = desktop_size();
    const sf::Vector2i place = private_->window.getPosition();
    const auto kept_on = [](int start, int spare) {
        return start > spare ? std::max(spare / 2, 0) : start;
    };
    const sf::Vector2i wanted{kept_on(place.x, desktop.width - size.width),
                              kept_on(place.y, desktop.height - size.height)};
    if (wanted != place)
        private_->window.setPosition(wanted);
    private_->window.setSize(sf::Vector2u(size.width, size.height));
}

void HostWindow::set_minimum_size(Size size) {
    if (std::exchange(private_->minimum_size, size) != size)
        private_->native.set_minimum_size(size);
}

void HostWindow::set_title(const std::string& title) {
    if (std::exchange(private_->title, title) != title)
        private_->window.setTitle(to_sfml(title));
}

void HostWindow::set_vsync(bool vsync) {
    if (std::exchange(private_->vsync, vsync) == vsync)
        return;
    const MutedErrors quiet;
    private_->window.setVerticalSyncEnabled(vsync);
}

Fonts& HostWindow::fonts() {
    return private_->fonts;
}

bool HostWindow::has_shaders() const {
    return private_->painter.has_shaders();
}

void HostWindow::show_pointer(bool shown) {
    shown = shown && !private_->captured;
    if (std::exchange(private_->pointer_shown, shown) != shown)
        private_->window.setMouseCursorVisible(shown);
}

bool HostWindow::mouse_captured() const {
    return private_->captured;
}

void HostWindow::capture_mouse(bool capture) {
    if (std::exchange(private_->captured, capture) == capture)
        return;
    private_->window.setMouseCursorGrabbed(capture);
    private_->events.set_mouse_anchor(capture ? std::optional(private_->centre()) : std::nullopt);
    if (capture)
        sf::Mouse::setPosition(private_->centre(), private_->window);
}

std::string HostWindow::clipboard() const {
    return clipboard_text();
}

HostEvents HostWindow::poll(KeyUse use) {
    EventReader& reader = private_->events;
    for (sf::Event event{}; private_->window.pollEvent(event);)
        reader.add(event);
    NativeEvents native = private_->native.poll();
    for (const auto& event : native.keyboard)
        std::visit([&](const auto& kind) { reader.add(kind); }, event);
    if (native.exposed)
        private_->last_frame.clear();

    HostEvents events = reader.read(use);
    events.closed = native.closed;
    events.dropped_files = std::move(native.dropped_files);
    if (events.mouse_dx != 0 || events.mouse_dy != 0)
        sf::Mouse::setPosition(private_->centre(), private_->window);
    return events;
}

void HostWindow::tap_menu_key(const std::string& key) {
    private_->events.add(MenuKey{{key, true}});
    private_->events.add(MenuKey{{key, false}});
}

void HostWindow::begin_frame() {
    ImGuiIO& io = ImGui::GetIO();
    const sf::Vector2f size(private_->window.getSize());
    io.DisplaySize = {size.x, size.y};
    constexpr float shortest_frame = 1e-4F;
    io.DeltaTime = std::max(private_->frame_clock.restart().asSeconds(), shortest_frame);
    if (private_->fonts.update()) {
        ImGui_ImplOpenGL2_DestroyFontsTexture();
        private_->last_frame.clear();
    }
    ImGui_ImplOpenGL2_NewFrame();
    ImGui::NewFrame();
}

void HostWindow::end_frame() {
    ImGui::Render();
}

void HostWindow::present(const PictureLayer& layer) {
    ImDrawData* data = ImGui::GetDrawData();
    std::string frame = describe_frame(*data, layer);
    if (frame == private_->last_frame)
        return;
    private_->last_frame = std::move(frame);
    ++private_->frames_presented;

    sf::RenderWindow& window = private_->window;
    window.setView(sf::View(sf::FloatRect(0, 0, data->DisplaySize.x, data->DisplaySize.y)));
    window.clear();
    private_->painter.paint(window, layer);
    window.resetGLStates();
    ImGui_ImplOpenGL2_RenderDrawData(data);
    window.resetGLStates();
    window.display();
}

u64 HostWindow::frames_presented() const {
    return private_->frames_presented;
}

} // namespace wirewrap
