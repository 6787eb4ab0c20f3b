#include "frontend/window/notices.hpp"

#include "frontend/window/style.hpp"
#include "frontend/window/ui.hpp"
#include "frontend/window/widgets.hpp"

#include <cfloat>
#include <imgui.h>
#include <mutex>
#include <ranges>
#include <spdlog/sinks/base_sink.h>
#include <spdlog/spdlog.h>
#include <utility>

namespace wirewrap {

namespace {

constexpr std::size_t most_notices_kept = 200;
constexpr std::size_t most_notices_shown = 4;

u32 notice_colour(Notice::Level level) {
    return level == Notice::Level::error     ? ui_colour::error
           : level == Notice::Level::warning ? ui_colour::warning
                                             : ui_colour::good;
}

/// Time to notice it, and to read it.
float notice_lifetime(const Notice& notice) {
    constexpr float characters_per_second = 25;
    constexpr float longest_reading = 20;
    return (notice.level == Notice::Level::information ? 2.0F : 6.0F) +
           std::min(static_cast<float>(notice.text.size()) / characters_per_second,
                    longest_reading);
}

/// Returns the top of the box.
float draw_notice(Notice& notice, float bottom, ImDrawList& list) {
    const float unit = ImGui::GetFontSize();
    const float padding = std::floor(0.6F * unit);
    const float wrap = std::min(ImGui::GetIO().DisplaySize.x - 6 * padding, 44 * unit);
    const ImVec2 size = ImGui::CalcTextSize(notice.text.c_str(), nullptr, false, wrap);
    const ImVec2 min{padding, bottom - size.y - 3 * padding};
    const ImVec2 max{size.x + 4 * padding, bottom - padding};
    list.AddRectFilled(min, max, notice_colour(notice.level), unit / 3);
    list.AddRectFilled({min.x + unit / 4, min.y}, {max.x + 1, max.y}, ui_colour::control, unit / 3,
                       ImDrawFlags_RoundCornersRight);
    list.AddText(nullptr, 0, {min.x + std::floor(1.7F * padding), min.y + padding}, ui_colour::text,
                 notice.text.c_str(), nullptr, wrap);

    constexpr float longest_step = 0.1F; // a stall must not use up a notice's time
    if (!ImGui::IsMouseHoveringRect(min, max, false))
        notice.seconds_shown += std::min(ImGui::GetIO().DeltaTime, longest_step);
    else if (ImGui::IsMouseClicked(ImGuiMouseButton_Left))
        notice.seconds_shown = notice_lifetime(notice);
    return min.y + padding / 2;
}

} // namespace

class Notices::Sink : public spdlog::sinks::base_sink<std::mutex> {
public:
    std::vector<Notice> take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(logged_, {});
    }

private:
    void sink_it_(const spdlog::details::log_msg& message) override {
        logged_.push_back({message.level >= spdlog::level::err    ? Notice::Level::error
                           : message.level == spdlog::level::warn ? Notice::Level::warning
                                                                  : Notice::Level::information,
                           {message.payload.data(), message.payload.size()}});
    }
    void flush_() override {}

    std::vector<Notice> logged_;
};

Notices::Notices() : sink_(std::make_shared<Sink>()) {
    spdlog::default_logger()->sinks().push_back(sink_);
}

Notices::~Notices() {
    std::erase(spdlog::default_logger()->sinks(), sink_);
}

void Notices::hint(std::string text) {
    collect();
    add({Notice::Level::information, std::move(text)});
}

void Notices::add(Notice notice) {
    if (!notices_.empty() && notices_.back().text == notice.text)
        notices_.pop_back();
    if (notices_.size() == most_notices_kept)
        notices_.erase(notices_.begin());
    notices_.push_back(std::move(notice));
}

void Notices::collect() {
    for (Notice& notice : sink_->take()) {
        if (is_in_status_bar(notice.text))
            notice.seconds_shown = FLT_MAX;
        else if (titles_.empty())
            titles_ = read_config_titles();
        notice.text = in_window_words(notice.text, titles_);
        add(std::move(notice));
    }
}

void Notices::draw_recent(Ui& ui, float bottom) {
    collect();
    in_view_.clear();
    if (ui.dialog_open())
        return draw_in_status_bar(ui);
    ImDrawList& list =
        ui.menu_open() ? *ImGui::GetBackgroundDrawList() : *ImGui::GetForegroundDrawList();
    for (Notice& notice : std::views::reverse(notices_)) {
        notice.stale = true;
        if (notice.seconds_shown >= notice_lifetime(notice))
            continue;
        if (in_view_.size() < most_notices_shown) {
            ui.require_glyphs(notice.text);
            bottom = draw_notice(notice, bottom, list);
            in_view_.push_back(notice.text);
        } else if (notice.level == Notice::Level::information) {
            notice.seconds_shown = notice_lifetime(notice);
        }
    }
}

void Notices::draw_in_status_bar(Ui& ui) {
    if (notices_.empty() || notices_.back().stale || is_in_status_bar(notices_.back().text))
        return;
    const Notice& notice = notices_.back();
    ui.require_glyphs(notice.text);
    const ImVec2 max = ImGui::GetIO().DisplaySize;
    const ImVec2 min{0, max.y - ImGui::GetFrameHeight()};
    const ImVec2 padding = ImGui::GetStyle().FramePadding;
    const std::string line =
        fitted_text(notice.text.substr(0, notice.text.find('\n')), max.x - 2 * padding.x);
    ImDrawList& list = *ImGui::GetForegroundDrawList();
    list.AddRectFilled(min, max, ui_colour::control);
    list.AddText({padding.x, min.y + padding.y}, notice_colour(notice.level), line.c_str());
}

void Notices::draw_all() {
    if (notices_.empty())
        ImGui::TextDisabled("Nothing to report.");
    for (const Notice& notice : notices_) {
        ImGui::PushStyleColor(ImGuiCol_Text, notice_colour(notice.level));
        ImGui::Bullet();
        ImGui::PopStyleColor();
        ImGui::TextWrapped("%s", notice.text.c_str());
    }
    if (ImGui::GetScrollY() >= ImGui::GetScrollMaxY())
        ImGui::SetScrollHereY(1);
}

} // namespace wirewrap
