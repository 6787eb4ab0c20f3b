// A scripted client, against the stub of a headless run that the test starts on a port of its own.

#include "components/host/descriptor.hpp"
#include "frontend/cli/program.hpp"
#include "machines/debug/gdb/packets.hpp"
#include "support/program.hpp"

#include <fmt/core.h>
#include <future>
#include <netinet/in.h>
#include <sstream>
#include <sys/socket.h>

namespace wirewrap {
namespace {

using testing::HasSubstr;
using testing::StartsWith;

/// Takes the program's log, and passes on the port that it says it is listening on.
class PortAnnouncement : public std::stringbuf {
public:
    std::promise<u16> port;

private:
    int sync() override {
        constexpr std::string_view lead = "GDB client on 127.0.0.1:";
        const std::string text = str();
        if (const std::size_t at = text.find(lead); at != text.npos && !std::exchange(told_, true))
            port.set_value(static_cast<u16>(std::stoi(text.substr(at + lead.size()))));
        return 0;
    }

    bool told_ = false;
};

class GdbClient : public testing::TestWithParam<std::string> {
protected:
    static constexpr std::chrono::seconds patience{60};

    void SetUp() override {
        const std::string rom = test::build_path("probes/debugger/subject.rom");
        auto announced = announcement_.port.get_future();
        status_ = std::async(std::launch::async, [this, rom] {
            const std::vector<std::string> arguments = {"--headless", "-m",    GetParam(), "--rom",
                                                        "rom=" + rom, "--gdb", "0"};
            return run_program(arguments, out_, log_);
        });
        ASSERT_EQ(announced.wait_for(patience), std::future_status::ready);
        port = announced.get();
        connect();
    }

    /// However the client left, the run must end, and well.
    void TearDown() override {
        socket_.reset();
        EXPECT_EQ(status_.get(), 0) << announcement_.str();
    }

    void connect() {
        socket_.emplace(::socket(AF_INET, SOCK_STREAM, 0));
        const timeval timeout{patience.count(), 0};
        ::setsockopt(socket_->get(), SOL_SOCKET, SO_RCVTIMEO, &timeout, sizeof timeout);
        const sockaddr_in address{AF_INET, htons(port), {htonl(INADDR_LOOPBACK)}};
        ASSERT_EQ(
            ::connect(socket_->get(), reinterpret_cast<const sockaddr*>(&address), sizeof address),
            0);
    }

    void send(std::string_view bytes) {
        ASSERT_EQ(::send(socket_->get(), bytes.data(), bytes.size(), MSG_NOSIGNAL),
                  std::ssize(bytes));
    }

    char receive() {
        char character = 0;
        if (::recv(socket_->get(), &character, 1, 0) != 1)
            throw std::runtime_error("the stub has gone quiet");
        return character;
    }

    /// Framed here by hand, so that the stub's own framing is not what checks it.
    static std::string checksum(std::string_view payload) {
        unsigned sum = 0;
        for (const char character : payload)
            sum += static_cast<u8>(character);
        return fmt::format("{:02x}", sum % 256);
    }

    void tell(const std::string& payload) {
        send("$" + payload + "#" + checksum(payload));
        EXPECT_EQ(receive(), '+');
    }

    std::string reply() {
        EXPECT_EQ(receive(), '$');
        std::string payload;
        for (char character = receive(); character != '#'; character = receive())
            payload += character;
        EXPECT_EQ((std::string{receive(), receive()}), checksum(payload));
        return payload;
    }

    std::string ask(const std::string& payload) {
        tell(payload);
        return reply();
    }

    std::string console(std::string_view command) {
        const std::string digits = ask("qRcmd," + to_hex(as_bytes(command)));
        const std::optional<Bytes> text = from_hex(digits);
        return text ? std::string(as_text(*text)) : digits;
    }

    u16 port = 0;

private:
    PortAnnouncement announcement_;
    std::ostream log_{&announcement_};
    std::ostringstream out_;
    std::future<int> status_;
    std::optional<Descriptor> socket_;
};

INSTANTIATE_TEST_SUITE_P(, GdbClient, testing::Values("sam", "vz300"),
                         [](const auto& info) { return info.param; });

TEST_P(GdbClient, ReadsAndWritesRegistersAndMemory) {
    EXPECT_THAT(ask("qSupported:multiprocess+"), HasSubstr("qXfer:features:read+"));
    const std::string xml = ask("qXfer:features:read:target.xml:00,FFFF");
    EXPECT_THAT(xml, StartsWith("l<?xml"));
    EXPECT_THAT(xml, testing::ContainsRegex(
                         R"(<architecture>z80</architecture>.*"af".*"bc".*"de".*"hl".*"af'".*"bc'")"
                         R"(.*"de'".*"hl'".*"ix".*"iy".*"sp".*"pc".*"ir")"));
    EXPECT_THAT(xml, HasSubstr(R"(<feature name="org.gnu.gdb.z80.cpu">)"));
    EXPECT_EQ(ask("qXfer:features:read:target.xml:2,3"), "mxml");
    EXPECT_EQ(ask("?"), "T050a:ffff;0b:0000;");

    const std::string words = "01a002a103a204a305a406a507a608a709a80aa90baa0cab0dac";
    EXPECT_EQ(ask("G" + words), "OK");
    EXPECT_EQ(ask("g"), words);
    EXPECT_EQ(console("print af,bc,de,hl,af2,bc2,de2,hl2,ix,iy,sp,pc,im"),
              "A001 A102 A203 A304 A405 A506 A607 A708 A809 A90A AA0B AB0C 0\n");
    EXPECT_EQ(ask("P3=3412"), "OK");
    EXPECT_EQ(console("l=ff"), "OK");
    EXPECT_EQ(ask("p3"), "ff12");

    EXPECT_EQ(ask("M9000,2:beef"), "OK");
    EXPECT_EQ(ask("X9002,1:}\x03"), "OK");
    EXPECT_EQ(ask("m9000,3"), "beef23");
    EXPECT_EQ(ask("m0,10000").size(), 0x20000U);
    EXPECT_EQ(ask("D"), "OK");
}

TEST_P(GdbClient, StepsAndBreaks) {
    EXPECT_EQ(ask("s"), "T050a:ffff;0b:0100;");
    EXPECT_EQ(ask("Z0,38,0"), "OK");
    EXPECT_EQ(ask("c"), "T050a:fe9f;0b:3800;");
    EXPECT_EQ(ask("c"), "T050a:fe9f;0b:3800;");
    EXPECT_EQ(ask("m9000,1"), "02");
    EXPECT_EQ(ask("bc"), "T050a:fe9f;0b:3800;");
    EXPECT_EQ(ask("m9000,1"), "01");
    EXPECT_THAT(ask("bs"), StartsWith("T050a:00a0;"));
    EXPECT_EQ(ask("z0,38,0"), "OK");
    EXPECT_EQ(ask("Z2,9100,4"), "OK");
    EXPECT_THAT(ask("c"), StartsWith("T05watch:9100;"));
    EXPECT_EQ(ask("z2,9100,4"), "OK");
    EXPECT_EQ(console("bpset 10b"), "Breakpoint 3 set\n");
    EXPECT_EQ(ask("c"), "T050a:00a0;0b:0b01;");
    EXPECT_EQ(console("bpclear 3"), "Breakpoint 3 cleared\n");

    tell("c");
    EXPECT_EQ(ask("m0,1"), "f3");
    send("\x03");
    EXPECT_THAT(reply(), StartsWith("T05"));
    EXPECT_EQ(ask("g"), ask("g"));
    tell("k");
}

TEST_P(GdbClient, IsRefusedWhatIsMalformedAndMayVanish) {
    const std::string registers = ask("g");
    send("$g#00");
    EXPECT_EQ(receive(), '-');
    send("noise $cut short");
    for (const char* packet :
         {"m", "m10000,1", "m0,ffffffffffffffffff", "M9000,2:be", "M9000,1:zz", "G00", "pd", "ix",
          "P0=1", "Z0,,", "cxyz", "qRcmd,7", "qXfer:features:read:target.xml:"})
        EXPECT_EQ(ask(packet), "E01") << packet;
    EXPECT_EQ(console("save-state file"), "E01");
    EXPECT_EQ(ask("vMustReplyEmpty"), "");
    EXPECT_EQ(ask("g"), registers);
    tell("c");
    send("$m0,10000#ba$m0");
}

TEST_P(GdbClient, ThatReadsNoDescriptionHasTwelveRegisters) {
    const std::string words = "01a002a103a204a305a406a507a608a709a80aa90baa0cab";
    EXPECT_EQ(ask("G" + words), "OK");
    EXPECT_EQ(ask("g"), words);
    ask("qXfer:features:read:target.xml:0,fff");
    EXPECT_EQ(ask("Pc=0102"), "OK");
    EXPECT_EQ(ask("G" + words), "OK");
    EXPECT_EQ(ask("g"), words + "0102");
}

TEST_P(GdbClient, PausesAsDeZogDoes) {
    for (int pause = 0; pause < 2; ++pause) {
        tell("c");
        send("\x03$p0b#02");
        EXPECT_EQ(receive(), '+');
        const std::string pc = reply();
        ASSERT_EQ(pc.size(), 4U);
        EXPECT_THAT(reply(),
                    testing::AllOf(StartsWith("T05"), testing::EndsWith("0b:" + pc + ";")));
        EXPECT_EQ(ask("p0b"), pc);
    }
}

TEST_P(GdbClient, StepsOverAsZ88dkGdbDoes) {
    const auto pc_after = [&](const std::string& packet) {
        const std::string stop = ask(packet);
        return stop.substr(stop.find("0b:") + 3, 4);
    };
    ask("qSupported");
    ask("qXfer:features:read:target.xml:0,3fff");
    EXPECT_EQ(ask("Z0,10b,1"), "OK");
    EXPECT_EQ(pc_after("c"), "0b01");
    EXPECT_EQ(pc_after("i3"), "0e01") << "past CALL outer";
    EXPECT_EQ(pc_after("i12"), "1a01") << "in decimal";

    // It knows no IR, and writes 0 there with the others.
    EXPECT_EQ(ask("Pc=0102"), "OK");
    EXPECT_EQ(ask("G" + ask("g").substr(0, 48) + "0000"), "OK");
    EXPECT_EQ(ask("pc"), "0102");

    EXPECT_EQ(ask("M9200,4:ed4d3412"), "OK"); // RETI, and where it returns to
    EXPECT_EQ(ask("Pa=0292"), "OK");
    EXPECT_EQ(ask("Pb=0092"), "OK");
    EXPECT_EQ(pc_after("i2"), "3412");
}

TEST_P(GdbClient, MayKnockFirst) {
    connect();
    EXPECT_EQ(ask("p0b"), "0000");
}

} // namespace
} // namespace wirewrap
