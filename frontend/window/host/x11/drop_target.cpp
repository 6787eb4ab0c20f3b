#include "frontend/window/host/uri_list.hpp"

#include <algorithm>
#include <span>

#include "frontend/window/host/x11/drop_target.hpp"

#include <X11/Xatom.h>

namespace wirewrap::x11 {

namespace {

constexpr unsigned long xdnd_version = 5;
constexpr const char* list_of_files = "text/uri-list";

/// XdndEnter has room for three types; bit 0 says that there are more, in a property.
bool enter_offers_files(const XClientMessageEvent& enter) {
    const std::span data(enter.data.l);
    const std::vector<unsigned long> types =
        (data[1] & 1) != 0 ? read_numbers(data[0], atom("XdndTypeList"))
                           : std::vector<unsigned long>(data.begin() + 2, data.end());
    return std::ranges::count(types, atom(list_of_files)) != 0;
}

} // namespace

DropTarget::DropTarget(::Window window) : window_(window) {
    write_numbers(window, "XdndAware", XA_ATOM, {xdnd_version});
}

void DropTarget::on_message(const XClientMessageEvent& message) {
    if (message.message_type == atom("XdndEnter")) {
        source_ = message.data.l[0];
        offers_files_ = enter_offers_files(message);
    } else if (source_ != static_cast<::Window>(message.data.l[0]) || source_ == None) {
        return;
    } else if (message.message_type == atom("XdndPosition")) {
        send_message(source_, source_, "XdndStatus",
                     {window_, offers_files_, 0, 0, offers_files_ ? atom("XdndActionCopy") : None});
    } else if (message.message_type == atom("XdndDrop")) {
        if (offers_files_)
            XConvertSelection(display(), atom("XdndSelection"), atom(list_of_files),
                              atom("XdndSelection"), window_, message.data.l[2]);
        else
            finish(false);
    }
}

std::vector<std::filesystem::path> DropTarget::on_selection(const XSelectionEvent& selection) {
    if (selection.selection != atom("XdndSelection") || source_ == None)
        return {};
    std::vector<std::filesystem::path> files;
    if (selection.property != None)
        files = files_of_uri_list(read_bytes(window_, selection.property));
    finish(!files.empty());
    return files;
}

void DropTarget::finish(bool accepted) {
    send_message(source_, source_, "XdndFinished",
                 {window_, accepted, accepted ? atom("XdndActionCopy") : None});
    source_ = None;
}

} // namespace wirewrap::x11
