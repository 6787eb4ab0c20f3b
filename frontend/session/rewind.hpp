#pragma once

#include "components/core/bytes.hpp"

namespace wirewrap {

class History;
class Session;

/// From now on, every machine of the session keeps a history.
void keep_history(Session& session);
/// The current machine's. If none was being kept, it starts now.
History& history_of(Session& session);

/// Goes back `frames`, or as far as there is. Returns how many that was.
u64 rewind_up_to(Session& session, u64 frames);

} // namespace wirewrap
