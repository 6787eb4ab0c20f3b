#include "frontend/session/rewind.hpp"

#include "frontend/session/session.hpp"
#include "machines/state/history.hpp"

namespace wirewrap {

namespace {

class HistoryKeeper : public Service {
public:
    explicit HistoryKeeper(Session& session) : session_(session) { equip_seat(); }

    void machine_arrived() override { equip_seat(); }

private:
    void equip_seat() {
        if (!session_.has_machine())
            return;
        Seat& seat = session_.seat();
        if (!seat.history)
            seat.history = std::make_shared<History>(*seat.machine, seat.media);
    }

    Session& session_;
};

} // namespace

void keep_history(Session& session) {
    session.service<HistoryKeeper>();
}

History& history_of(Session& session) {
    keep_history(session);
    return *session.seat().history;
}

u64 rewind_up_to(Session& session, u64 frames) {
    History& history = history_of(session);
    frames = std::min(frames, history.frames_kept());
    if (frames > 0) {
        session.seat().typist.cancel();
        history.rewind(frames);
    }
    return frames;
}

} // namespace wirewrap
