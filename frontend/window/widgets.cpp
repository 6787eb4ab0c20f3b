#include "frontend/window/widgets.hpp"

#include "components/core/utf8.hpp"
#include "frontend/window/host/texture.hpp"
#include "frontend/window/picture_layout.hpp"

#include <fmt/core.h>
#include <imgui.h>

namespace wirewrap {

void begin_strip(const std::string& name, float top, float height) {
    ImGui::SetNextWindowPos({0, top});
    ImGui::SetNextWindowSize({ImGui::GetIO().DisplaySize.x, std::max(height, 1.0F)});
    ImGui::PushStyleVar(ImGuiStyleVar_WindowRounding, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowBorderSize, 0);
    ImGui::PushStyleVar(ImGuiStyleVar_WindowMinSize, {1, 1});
    ImGui::Begin(("##" + name).c_str(), nullptr,
                 ImGuiWindowFlags_NoDecoration | ImGuiWindowFlags_NoMove |
                     ImGuiWindowFlags_NoScrollWithMouse | ImGuiWindowFlags_NoFocusOnAppearing |
                     ImGuiWindowFlags_NoBringToFrontOnFocus);
    ImGui::PopStyleVar(3);
}

void coloured_text(u32 colour, std::string_view text) {
    ImGui::PushStyleColor(ImGuiCol_Text, colour);
    ImGui::TextUnformatted(text.data(), text.data() + text.size());
    ImGui::PopStyleColor();
}

void wrapped_text(std::string_view text) {
    ImGui::TextWrapped("%s", std::string(text).c_str());
}

void wrapped_text(u32 colour, std::string_view text) {
    ImGui::PushStyleColor(ImGuiCol_Text, colour);
    wrapped_text(text);
    ImGui::PopStyleColor();
}

void flow_to_button(const std::string& label) {
    const float width =
        ImGui::CalcTextSize(label.c_str(), nullptr, true).x + 2 * ImGui::GetStyle().FramePadding.x;
    ImGui::SameLine();
    if (ImGui::GetContentRegionAvail().x < width)
        ImGui::NewLine();
}

void tooltip(std::string_view text) {
    if (!ImGui::IsItemHovered(ImGuiHoveredFlags_AllowWhenDisabled))
        return;
    ImGui::BeginTooltip();
    ImGui::PushTextWrapPos(
        std::min(36 * ImGui::GetFontSize(), 0.9F * ImGui::GetIO().DisplaySize.x));
    ImGui::TextUnformatted(text.data(), text.data() + text.size());
    ImGui::PopTextWrapPos();
    ImGui::EndTooltip();
}

void picture_box(const Texture& texture, float width, float height) {
    const ImVec2 corner = ImGui::GetCursorScreenPos();
    ImGui::Dummy({width, height});
    ImDrawList& list = *ImGui::GetWindowDrawList();
    list.AddRectFilled(corner, {corner.x + width, corner.y + height}, rgba(0, 0, 0));
    if (texture.picture().pixels.empty())
        return;
    const Rectangle place =
        place_picture(texture.picture(), {0, 0, static_cast<int>(width), static_cast<int>(height)},
                      Scaling::smooth);
    const auto point = [&](int x, int y) {
        return ImVec2{corner.x + static_cast<float>(x), corner.y + static_cast<float>(y)};
    };
    list.AddImage(texture.id(), point(place.x, place.y),
                  point(place.x + place.width, place.y + place.height));
}

std::string shortened(std::string_view text, std::size_t characters) {
    const std::u32string whole = decode_utf8(text);
    return encode_utf8(whole.size() <= characters ? whole : whole.substr(0, characters - 1) + U'…');
}

std::string fitted_text(std::string_view text, float width) {
    std::string fitted(text);
    for (std::size_t length = decode_utf8(text).size();
         length > 1 && ImGui::CalcTextSize(fitted.c_str()).x > width;)
        fitted = shortened(text, --length);
    return fitted;
}

std::string minutes_and_seconds(double seconds) {
    const auto whole = static_cast<i64>(seconds);
    return fmt::format("{}:{:02}", whole / 60, whole % 60);
}

} // namespace wirewrap
