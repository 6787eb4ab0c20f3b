#pragma once

#include "frontend/session/session.hpp"

namespace wirewrap {

/// Someone who makes a new disk means to save on it, but without a DOS the SAM's original ROM saves
/// to tape. This lends it one as soon as BASIC is waiting, unless there is a tape to save on.
class NewDiskDos : public Service {
public:
    explicit NewDiskDos(Session& session) : session_(session) {}

    void disk_made(std::string_view slot);

    void between_frames() override;
    void machine_leaving() override { frames_left_ = 0; }

private:
    Session& session_;
    int frames_left_ = 0;
};

} // namespace wirewrap
