#include "components/host/descriptor.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/midi/midi_file.hpp"
#include "components/media/midi/midi_message.hpp"
#include "frontend/links/host_stream.hpp"
#include "frontend/sam/sam_support.hpp"
#include "frontend/session/rewind.hpp"

#include <fcntl.h>
#include <random>
#include <thread>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;

std::string last_word_of(const std::string& line) {
    return line.substr(line.rfind(' ') + 1);
}

/// Runs frames until the host, which takes its own time, has done its part.
bool run_until_true(RunningSam& sam, const std::function<bool()>& done) {
    for (int frame = 0; frame < 2000 && !done(); ++frame) {
        sam({"wait 1"});
        std::this_thread::sleep_for(std::chrono::milliseconds(frame < 20 ? 0 : 1));
    }
    return done();
}

std::string echo_through(RunningSam& sam, HostStream& stream, std::string_view text) {
    stream.send(as_bytes(text));
    run_until_true(sam, [&] {
        stream.accept();
        stream.exchange();
        return stream.received().size() >= text.size();
    });
    return {stream.received().begin(), stream.received().end()};
}

TEST(SerialLink, ServesOneClientAfterAnotherOnLoopback) {
    RunningSam sam(RunningSam::probing("comms", {"sam-comms"}));
    const auto port = static_cast<u16>(std::stoi(last_word_of(sam({"link serial listen 0"}))));
    for (int visit = 0; visit < 2; ++visit) {
        HostStream client;
        client.connect(port);
        EXPECT_EQ(echo_through(sam, client, "Hello"), "hELLO");
    }
    // The kernel's own list of sockets shows the address that it is bound to.
    EXPECT_THAT(text_of_file("/proc/net/tcp"),
                testing::HasSubstr(fmt::format("0100007F:{:04X} 00000000:0000 0A", port)));
}

TEST(SerialLink, ServesTheNextClientAfterOneThatSentMegabytesAndLeft) {
    RunningSam sam(RunningSam::probing("comms", {"sam-comms"}));
    const auto port = static_cast<u16>(std::stoi(last_word_of(sam({"link serial listen 0"}))));
    for (const std::size_t size : {300'000, 2'000'000}) {
        const Bytes flood(size, '0');
        ByteView unsent = flood;
        auto socket = connect_on_loopback(port);
        ASSERT_TRUE(run_until_true(sam, [&] {
            unsent = unsent.subspan(socket->write(unsent).value_or(0));
            return unsent.empty();
        }));
        socket.reset();

        HostStream client;
        client.connect(port);
        client.send(as_bytes("Hello"));
        EXPECT_TRUE(run_until_true(sam, [&] {
            client.exchange();
            return std::string(client.received().begin(), client.received().end())
                .ends_with("hELLO");
        })) << size;
    }
}

TEST(SerialLink, ConnectsToAServer) {
    HostStream server;
    const u16 port = *server.listen(0);
    RunningSam sam(RunningSam::probing("comms", {"sam-comms"}));
    sam({fmt::format("link serial connect {}", port)});
    EXPECT_EQ(echo_through(sam, server, "Sam"), "sAM");
    EXPECT_THAT(run_headless({"-m", "sam"}, {fmt::format("link midi listen {}", port)}),
                FailsWith(2, "is in use"));
}

TEST(SerialLink, IsARawTerminal) {
    RunningSam sam(RunningSam::probing("comms", {"sam-comms"}));
    const std::string path = last_word_of(sam({"link serial pty"}));
    const Descriptor terminal(::open(path.c_str(), O_RDWR | O_NOCTTY | O_NONBLOCK));
    ASSERT_EQ(::write(terminal.get(), "a-\n", 3), 3);
    std::string heard;
    run_until_true(sam, [&] {
        for (char next = 0; ::read(terminal.get(), &next, 1) == 1;)
            heard += next;
        return heard.size() >= 3;
    });
    EXPECT_EQ(heard, "A\r*");
}

TEST(SerialLink, RunsAtItsBaudRateAndOutlivesItsMachine) {
    const ScratchFolder folder;
    const MachineRequest request = RunningSam::probing("comms", {"sam-comms"});
    RunningSam sam(request);
    sam({"link serial from " + folder.write("in", std::string(2000, 'a')),
         "link serial to " + folder / "out"});
    sam.session.start(request);
    const std::size_t before = (sam({"wait 5"}), read_file(folder / "out").size());
    sam({"wait 50"});
    EXPECT_NEAR(read_file(folder / "out").size() - before, 960 * 50 / 50.08, 2);
    EXPECT_EQ(sam({"unlink serial", "links"}), "midi unlinked\nserial unlinked");
}

TEST(MidiLink, RecordsAndPlaysFilesInTime) {
    const ScratchFolder folder;
    const std::vector<midi::TimedMessage> song{{400'000, {0xC1, 5}}, {600'000, {0x91, 64, 99}}};
    RunningSam sam(RunningSam::probing("midi"));
    sam({"link midi from " + folder.write("in.mid", midi::encode_file(song)),
         "link midi to " + folder / "out.mid", "wait 20"});
    const std::string untouched = sam({"peek 0x8002 3"});
    EXPECT_NE(sam({"peek 0x8000 2"}), "C1 05");
    EXPECT_EQ(sam({"wait 1", "peek 0x8000 5"}), "C1 05 " + untouched);
    EXPECT_EQ(sam({"wait 10", "peek 0x8000 5", "unlink midi"}), "C1 05 91 40 63");

    const auto heard = midi::decode_file(read_file(folder / "out.mid"));
    ASSERT_EQ(heard.size(), 2);
    EXPECT_THAT(heard[0].bytes, ElementsAre(0x90, 60, 100));
    EXPECT_THAT(heard[1].bytes, ElementsAre(0x90, 60, 0));
    EXPECT_NEAR(heard[1].microseconds, 7 * 19'968 + 400, 200) << "just after the seventh frame";
}

TEST(MidiLink, AnOpenedFileIsPlayedToTheRunningMachine) {
    const ScratchFolder folder;
    const std::vector<midi::TimedMessage> notes{{0, {0xC1, 5}}};
    const std::string song = folder.write("song.mid", midi::encode_file(notes));
    RunningSam sam(RunningSam::probing("midi"));
    EXPECT_EQ(sam({"wait 10", "open " + song, "wait 1", "peek 0x8000 2"}), "C1 05");
    EXPECT_THAT(run_headless({"-m", "vz200", song}, {}), FailsWith(2, "no MIDI socket"));
}

TEST(MidiLink, AByteShowsOnTheLineThenInTheStatusAndPassesThrough) {
    const ScratchFolder folder;
    RunningSam sam(RunningSam::probing("atom_clock"));
    sam({"wait 5", "link midi from " + folder.write("in", "\xC5"),
         "link midi to " + folder / "out"});
    Board& board = sam.session.machine().board();
    const auto pass = [&](int ticks) {
        board.scheduler().advance_to(board.scheduler().now() + Time{ticks});
    };
    const auto signalled = [&] { return !bit(board.ports().peek(0xFFF9), 2); };
    board.ports().write(0xFE, 0x40, board.scheduler().now(), Time{4});
    std::string line;
    pass(1920 + 48);
    for (int place = 0; place < 10; ++place, pass(192)) {
        EXPECT_FALSE(signalled());
        line += bit(board.ports().peek(0xFC), 7) ? '1' : '0';
    }
    EXPECT_EQ(line, "0101000111");
    pass(160);
    EXPECT_TRUE(signalled()) << "308 T-states after it arrived";
    pass(100);
    EXPECT_FALSE(signalled());
    EXPECT_EQ(board.ports().peek(0xFD), 0xC5);
    sam({"unlink midi"});
    EXPECT_EQ(text_of_file(folder / "out"), "\xC5");
}

TEST(MidiLink, RewindingSendsNothingAgain) {
    const ScratchFolder folder;
    RunningSam sam(RunningSam::probing("midi"));
    keep_history(sam.session);
    sam({"link midi to " + folder / "out", "wait 9", "rewind 1", "unlink midi"});
    EXPECT_EQ(read_file(folder / "out"), (Bytes{0x90, 60, 100, 60, 0}));
}

TEST(MidiLink, TheNetworkKeepsThePausesOfAMachineThatRanAhead) {
    RunningSam receiver(RunningSam::probing("midi"));
    RunningSam sender(RunningSam::probing("midi"));
    receiver({"wait 10"});
    sender({"link midi net " + last_word_of(receiver({"link midi net 0"})), "wait 10"});
    ASSERT_TRUE(
        run_until_true(receiver, [&] { return receiver({"peek 0x8000 3"}) == "90 3C 64"; }));
    EXPECT_NE(receiver({"wait 3", "peek 0x8003 1"}), "3C");
    EXPECT_EQ(receiver({"wait 2", "peek 0x8003 2"}), "3C 00");
}

TEST(MidiLink, TheNetworksBytesAreFixed) {
    RunningSam sam(RunningSam::probing("midi"));
    HostStream peer;
    peer.connect(static_cast<u16>(std::stoi(last_word_of(sam({"wait 10", "link midi net 0"})))));
    peer.send(as_bytes(std::string_view("wirewrap net 1\n\0\0\0\0\xFA\x10\x27\0\0\xFC", 25)));
    EXPECT_TRUE(run_until_true(sam, [&] {
        peer.exchange();
        return sam({"peek 0x8000 2"}) == "FA FC";
    }));
    peer.exchange();
    EXPECT_EQ(std::string(peer.received().begin(), peer.received().end()), "wirewrap net 1\n");
}

TEST(Links, MistakesAreNamed) {
    const ScratchFolder folder;
    const std::pair<std::string, std::string> mistakes[] = {
        {"link printer to x", "it has midi"},
        {"link midi over there", "no way to link"},
        {"link midi to " + folder / "no/such", "choose a file"},
        {"link midi from " + folder.write("cut.mid", std::string_view("MThd\0\0\0\6", 8)),
         "cut short"},
        {"link midi midi-out no such synthesizer", ".mid file"},
        {"pointer by 1 1", "no mouse"}};
    for (const auto& [command, message] : mistakes)
        EXPECT_THAT(run_headless({"-m", "sam"}, {command}), FailsWith(2, message));
}

Bytes midi_file_of(const std::vector<Bytes>& tracks) {
    Bytes file{'M', 'T', 'h', 'd', 0, 0, 0, 6, 0, 1, 0, low_byte(tracks.size()), 0, 100};
    for (const Bytes& track : tracks) {
        file.insert(file.end(), {'M', 'T', 'r', 'k', 0, 0, 0, low_byte(track.size())});
        append_bytes(file, track);
    }
    return file;
}

Bytes two_track_song() {
    return midi_file_of({{100, 0xFF, 0x51, 3, 0x03, 0xD0, 0x90, 0, 0xF0, 2, 0x7E, 0xF7},
                         {0, 0x90, 60, 99, 0x81, 0x48, 60, 0, 0, 0xFF, 0x2F, 0}});
}

TEST(MidiFile, MergesTracksUnderChangesOfTempo) {
    const std::vector<midi::TimedMessage> expected{
        {0, {0x90, 60, 99}}, {500'000, {0xF0, 0x7E, 0xF7}}, {750'000, {0x90, 60, 0}}};
    EXPECT_EQ(midi::decode_file(two_track_song()), expected);
    EXPECT_EQ(midi::decode_file(midi::encode_file(expected)), expected);
}

TEST(MidiFile, DamageIsRefusedOrPlayedInOrder) {
    std::mt19937 random(3);
    int refused = 0;
    for (int attempt = 0; attempt < 2000; ++attempt) {
        Bytes file = two_track_song();
        file[random() % file.size()] = random();
        try {
            EXPECT_TRUE(std::ranges::is_sorted(midi::decode_file(file), {},
                                               &midi::TimedMessage::microseconds));
        } catch (const Error&) {
            ++refused;
        }
    }
    EXPECT_GT(refused, 100);
}

TEST(MidiMessages, AreGatheredAroundRealTimeBytesAndStrays) {
    midi::MessageGatherer gatherer;
    std::vector<Bytes> messages;
    for (const u8 byte : Bytes{1, 0xC0, 2, 3, 0x90, 4, 0xF8, 5, 0xF0, 6, 0xF7, 7, 0xF6, 0xF7})
        if (const auto message = gatherer.add(byte))
            messages.push_back(*message);
    EXPECT_EQ(messages, (std::vector<Bytes>{
                            {0xC0, 2}, {0xC0, 3}, {0xF8}, {0x90, 4, 5}, {0xF0, 6, 0xF7}, {0xF6}}));
}

} // namespace
} // namespace wirewrap::test
