#pragma once

#include "components/io/linked_part.hpp"
#include "frontend/links/link_end.hpp"
#include "frontend/session/session.hpp"

namespace wirewrap {

/// The cables between parts and the host. Each belongs to a part's name, so it stays plugged in
/// when the machine is rebuilt or a state is loaded.
class Links : public Service {
public:
    explicit Links(Session& session) : session_(session) {}
    ~Links() override;

    /// Throws Error, naming the parts that can be linked, unless this is one.
    LinkedPart& part(std::string_view name) const;

    /// The new end replaces those that carry bytes the same way.
    void plug(const std::string& part_name, std::unique_ptr<LinkEnd> end);
    void unplug(const std::string& part_name);
    /// One line for each end, and for each part that has none.
    std::string summary() const;

    void after_frame(bool finished) override;
    void machine_leaving() override;
    void machine_arrived() override;
    void close() override;

private:
    /// An end, with a clock of its own that rewinding and changing machine do not turn back.
    struct Plug {
        std::unique_ptr<LinkEnd> end;
        double machine_seconds = 0;
        double elapsed = 0;

        i64 time(double seconds);
    };

    struct Cable : LinkPeer {
        void take(u8 byte, double seconds) override;
        std::optional<u8> give(double seconds) override;
        /// Finishes and drops the ends that carry bytes in either of these ways.
        void drop(LinkEnd::Ways ways);

        std::vector<Plug> plugs;
    };

    Session& session_;
    std::map<std::string, Cable, std::less<>> cables_;
};

} // namespace wirewrap
