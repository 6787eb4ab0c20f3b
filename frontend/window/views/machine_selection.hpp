#pragma once

#include "machines/machine_factory.hpp"

namespace wirewrap {

class Session;

/// A machine and its add-ons, while the user is choosing them.
class MachineSelection {
public:
    struct Choice {
        CatalogEntry entry;
        std::string reference;            ///< its name, or the path that it was started by
        std::vector<std::string> missing; ///< the ROMs that a machine cannot start without
    };

    /// It starts as the current machine.
    explicit MachineSelection(Session& session);

    /// By family, the current one's first.
    const std::vector<Choice>& machines() const { return machines_; }
    /// Those that fit the chosen machine, by socket; those that need none are last.
    const std::vector<Choice>& addons() const { return addons_; }

    const std::string& machine() const { return request_.machine; }
    bool has(const Choice& addon) const;
    /// A machine that is running or kept comes with the add-ons that it has.
    void choose_machine(const std::string& reference);
    /// An add-on takes the place of any other in its sockets.
    void toggle(const Choice& addon);

    /// Why the machine cannot be built so. Empty if it can.
    const std::string& fault() const { return fault_; }
    /// Whether applying it turns off a machine that is running or kept.
    bool restarts() const;
    std::string command() const;

private:
    void list_machines();
    void list_addons();
    void check();

    Session& session_;
    std::vector<Choice> machines_;
    std::vector<Choice> addons_;
    MachineRequest request_;
    std::string fault_;
};

} // namespace wirewrap
