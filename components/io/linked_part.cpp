#include "components/io/linked_part.hpp"

namespace wirewrap {

void LinkedPart::link(LinkPeer* peer) {
    peer_ = peer;
    listen_.at(linked() && byte_time() != never ? now() + byte_time() : never);
}

bool LinkedPart::offer(u8 byte) {
    if (!clear_to_receive())
        return false;
    receive(byte);
    return true;
}

void LinkedPart::send(u8 byte) {
    for (const auto& listener : listeners_)
        listener(byte);
    if (linked() && !scheduler().replaying())
        peer_->take(byte, scheduler().seconds(now()));
}

void LinkedPart::listen() {
    listen_.after(std::max(byte_time(), Time{1}));
    if (scheduler().replaying() || !clear_to_receive())
        return;
    if (const auto byte = peer_->give(scheduler().seconds(now()))) {
        scheduler().disturb();
        receive(*byte);
    }
}

} // namespace wirewrap
