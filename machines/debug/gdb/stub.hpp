#pragma once

#include "machines/debug/debugger.hpp"
#include "machines/debug/gdb/packets.hpp"

namespace wirewrap {

/// Our side of one conversation in the GDB remote protocol, as GDB, DeZog and z88dk-gdb speak it.
/// It knows no socket and runs no frames: bytes go in and bytes come out.
class GdbStub {
public:
    /// `history` gives the machine's, or null if none is kept.
    explicit GdbStub(Debugger& debugger, std::function<History*()> history = {});
    /// Takes the client's breakpoints away with it.
    ~GdbStub();
    GdbStub(const GdbStub&) = delete;
    GdbStub& operator=(const GdbStub&) = delete;

    /// Returns what to send. Any bytes at all may be given. An interrupt that a packet follows
    /// stops the machine, but leaves the stop reply to report(): DeZog takes one packet from each
    /// read.
    std::string receive(ByteView bytes);
    /// The machine has stopped, though the client is not to be told yet.
    void halt() { running_ = false; }
    /// Tells the client, if it is waiting, that the machine has stopped. Returns what to send.
    std::string report(const Stop& stop);

    /// Whether the client wants frames to be run.
    bool running() const { return running_; }
    /// The client has said goodbye.
    bool finished() const { return finished_; }

private:
    /// No reply is not the same as an empty one, which means "not supported".
    using Reply = std::optional<std::string>;
    class Fields;

    std::string send(const Reply& reply);
    Reply answer(std::string_view packet);
    Reply query(std::string_view packet);
    Reply run(Fields fields, Goal goal);
    Reply run_past(std::string_view distance);
    Reply run_backwards(std::string_view packet);
    std::string write_registers(std::string_view digits);
    std::string write_register(Fields fields);
    std::string read_memory(Fields fields) const;
    std::string write_memory(Fields fields, bool binary);
    std::string change_breakpoint(Fields fields, bool insert);
    std::string monitor(std::string_view command);
    std::string stop_reply(const Stop& stop) const;
    std::string register_digits(std::size_t number) const;
    Z80Registers& registers() const { return debugger_.machine().cpu().registers(); }

    int add_breakpoint(Trigger trigger, i64 first, i64 length);
    void remove_breakpoint(int number);

    Debugger& debugger_;
    std::function<History*()> history_;
    GdbPacketReader reader_;
    std::string last_sent_;
    std::map<int, std::string> breakpoints_; // by number: the fields of the Z packet, if any
    std::size_t register_count_; // in `g`: IR is there only once the client has been told of it
    bool client_zeroes_ir_ = false;
    bool acknowledging_ = true;
    bool running_ = false;
    bool owes_stop_reply_ = false;
    bool finished_ = false;
};

} // namespace wirewrap
