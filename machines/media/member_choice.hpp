#pragma once

#include "components/core/error.hpp"
#include "components/media/formats/media_file.hpp"

namespace wirewrap {

/// An archive holds several files that would do. The message lists them.
class MemberChoice : public Error {
public:
    MemberChoice(const std::filesystem::path& archive, std::vector<std::string> members);

    /// Each is a path that `open` and `insert` take: "games.zip/chess.vz".
    const std::vector<std::string>& members() const { return members_; }

private:
    std::vector<std::string> members_;
};

/// The only one of an archive's `members`. Throws MemberChoice if there are several.
MediaFile only_member(const std::filesystem::path& archive, std::vector<MediaFile> members);

} // namespace wirewrap
