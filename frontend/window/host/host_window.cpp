#include "frontend/window/host/host_window.hpp"

#include "components/core/utf8.hpp"
#include "components/host/muted_errors.hpp"
#include "frontend/window/host/event_reader.hpp"
#include "frontend/window/host/picture_painter.hpp"
#include "frontend/window/style.hpp"

#include <SFML/Graphics/RenderWindow.hpp>
#include <SFML/Window/Clipboard.hpp>
#include <backends/imgui_impl_opengl2.h>
#include <imgui.h>
#include <utility>

namespace wirewrap {

namespace {

/// SFML does not tell us when the window has been uncovered.
constexpr float seconds_between_repaints = 0.25F;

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

/// All that decides how a frame looks, apart from the contents of textures.
std::string describe_frame(const ImDrawData& data, const PictureLayer& layer) {
    std::string bytes(1, static_cast<char>(layer.scan_lines));
    append_raw(bytes, &layer.place);
    append_raw(bytes, &data.DisplaySize);
    for (const ImDrawList* list : std::span(data.CmdLists, data.CmdListsCount))
        append_raw(bytes, list->VtxBuffer.Data, list->VtxBuffer.Size);
    return bytes;
}

void add_gamepad_controls(std::set<std::string>& controls, unsigned pad, const std::string& name) {
    using Pad = sf::Joystick;
    constexpr float dead_zone = 45; // of 100
    const auto add_axis = [&](Pad::Axis stick, Pad::Axis hat, const char* low, const char* high) {
        const float position = Pad::getAxisPosition(pad, stick) + Pad::getAxisPosition(pad, hat);
        if (std::abs(position) > dead_zone)
            controls.insert(name + (position < 0 ? low : high));
    };
    add_axis(Pad::X, Pad::PovX, "Left", "Right");
    add_axis(Pad::Y, Pad::PovY, "Up", "Down");
    for (unsigned button = 0; button < 4; ++button)
        if (Pad::isButtonPressed(pad, button))
            controls.insert(name + (button % 2 == 0 ? "Fire" : "Fire2"));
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
    void create(bool full) {
        const MutedErrors quiet;
        if (full)
            window.create(sf::VideoMode::getDesktopMode(), to_sfml(title), sf::Style::Fullscreen);
        else
            window.create(sf::VideoMode(windowed.width, windowed.height), to_sfml(title));
        if (!full)
            keep_on_desktop();
        window.setVerticalSyncEnabled(vsync);
        full_screen = full;
        captured = false;
        pointer_shown = true;
        events.set_mouse_anchor({});
        events.forget_keys();
        last_frame.clear();
    }
    /// Without a window manager, SFML's own choice of place may hang over the lower edge.
    void keep_on_desktop() {
        const int spare =
            static_cast<int>(sf::VideoMode::getDesktopMode().height) - windowed.height;
        if (const sf::Vector2i place = window.getPosition(); spare >= 0 && place.y > spare)
            window.setPosition({place.x, spare / 2});
    }
    sf::Vector2i centre() const { return sf::Vector2i(window.getSize() / 2U); }

    sf::RenderWindow window;
    ImGuiScope imgui;
    EventReader events;
    PicturePainter painter;
    sf::Clock frame_clock;
    sf::Clock repaint_clock;
    Size windowed{};
    std::string title = "wirewrap";
    std::string last_frame;
    std::string clipboard;
    int text_size = 0;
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

HostWindow::HostWindow(Size size, bool full_screen) : private_(std::make_unique<Private>()) {
    private_->windowed = size;
    private_->create(full_screen);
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

bool HostWindow::full_screen() const {
    return private_->full_screen;
}

void HostWindow::set_full_screen(bool full_screen) {
    if (full_screen == private_->full_screen)
        return;
    if (full_screen)
        private_->windowed = size();
    private_->create(full_screen);
}

void HostWindow::resize(Size size) {
    private_->windowed = size;
    if (!private_->full_screen)
        private_->window.setSize(sf::Vector2u(size.width, size.height));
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

void HostWindow::set_text_size(int pixels) {
    if (std::exchange(private_->text_size, pixels) == pixels)
        return;
    ImGui_ImplOpenGL2_DestroyFontsTexture();
    apply_style(static_cast<float>(pixels));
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

HostEvents HostWindow::poll() {
    for (sf::Event event{}; private_->window.pollEvent(event);)
        private_->events.add(event);
    HostEvents events = private_->events.read();
    if (events.mouse_dx != 0 || events.mouse_dy != 0)
        sf::Mouse::setPosition(private_->centre(), private_->window);
    return events;
}

std::set<std::string> HostWindow::gamepad_controls() const {
    std::set<std::string> controls;
    int found = 0;
    for (unsigned pad = 0; pad < sf::Joystick::Count && found < 2; ++pad)
        // Some laptops list their tilt sensor as a joystick, without buttons.
        if (sf::Joystick::isConnected(pad) && sf::Joystick::getButtonCount(pad) > 0)
            add_gamepad_controls(controls, pad, "Joy" + std::to_string(++found));
    return controls;
}

void HostWindow::begin_frame() {
    ImGuiIO& io = ImGui::GetIO();
    const sf::Vector2f size(private_->window.getSize());
    io.DisplaySize = {size.x, size.y};
    constexpr float shortest_frame = 1e-4F;
    io.DeltaTime = std::max(private_->frame_clock.restart().asSeconds(), shortest_frame);
    ImGui_ImplOpenGL2_NewFrame();
    ImGui::NewFrame();
}

void HostWindow::end_frame() {
    ImGui::Render();
}

void HostWindow::present(const PictureLayer& layer) {
    ImDrawData* data = ImGui::GetDrawData();
    std::string frame = describe_frame(*data, layer);
    if (!layer.changed && frame == private_->last_frame &&
        private_->repaint_clock.getElapsedTime().asSeconds() < seconds_between_repaints)
        return;
    private_->last_frame = std::move(frame);
    private_->repaint_clock.restart();

    sf::RenderWindow& window = private_->window;
    window.setView(sf::View(sf::FloatRect(0, 0, data->DisplaySize.x, data->DisplaySize.y)));
    window.clear();
    private_->painter.paint(window, layer);
    window.resetGLStates();
    ImGui_ImplOpenGL2_RenderDrawData(data);
    window.resetGLStates();
    window.display();
}

} // namespace wirewrap
