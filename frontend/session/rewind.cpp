#include "frontend/session/rewind.hpp"

#include "frontend/session/session.hpp"
#include "machines/state/history.hpp"

namespace wirewrap {

namespace {

class HistoryKeeper : public Service {
public:
    explicit HistoryKeeper(Session& session) : session_(session) { equip_instance(); }

    void machine_arrived() override { equip_instance(); }

private:
    void equip_instance() {
        if (!session_.has_machine())
            return;
        MachineInstance& instance = session_.instance();
        if (!instance.history)
            instance.history = std::make_shared<History>(*instance.machine, instance.media);
    }

    Session& session_;
};

} // namespace

void keep_history(Session& session) {
    session.service<HistoryKeeper>();
}

History& history_of(Session& session) {
    keep_history(session);
    return *session.instance().history;
}

u64 rewind_up_to(Session& session, u64 frames) {
    History& history = history_of(session);
    frames = std::min(frames, history.frames_kept());
    if (frames > 0) {
        session.typist().cancel();
        history.rewind(frames);
    }
    return frames;
}

} // namespace wirewrap
