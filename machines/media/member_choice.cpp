#include "machines/media/member_choice.hpp"

#include "components/host/text.hpp"

#include <fmt/format.h>

namespace wirewrap {

namespace {

std::string first_members(std::span<const std::string> members) {
    constexpr std::size_t most_listed = 200;
    if (members.size() <= most_listed)
        return fmt::to_string(fmt::join(members, "\n  "));
    return fmt::format("{}\n  and {} more, which `wirewrap image list` shows",
                       fmt::join(members.first(most_listed), "\n  "), members.size() - most_listed);
}

} // namespace

MemberChoice::MemberChoice(const std::filesystem::path& archive, std::vector<std::string> members)
    : Error("{}: it holds {} files; name one of them as it stands here:\n  {}",
            printable_text(archive.native()), members.size(), first_members(members)),
      members_(std::move(members)) {}

MediaFile only_member(const std::filesystem::path& archive, std::vector<MediaFile> members) {
    if (members.size() == 1)
        return std::move(members.front());
    std::vector<std::string> names;
    names.reserve(members.size());
    for (MediaFile& member : members)
        names.push_back(std::move(member.name));
    throw MemberChoice(archive, std::move(names));
}

} // namespace wirewrap
