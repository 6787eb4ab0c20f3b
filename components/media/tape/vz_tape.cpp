#include "components/media/tape/vz_tape.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"
#include "components/host/text.hpp"
#include "components/media/disk/vz_track.hpp"
#include "components/media/tape/vz_signal.hpp"

#include <algorithm>

namespace wirewrap {
namespace {
namespace cas {

using namespace std::chrono_literals;

constexpr u8 leader_byte = 0x80;
constexpr std::size_t usual_leader = 255;
constexpr std::size_t least_leader = 32;
constexpr std::string_view sync = "\xFE\xFE\xFE\xFE\xFE";
constexpr u8 first_type = 0xF0;
constexpr u8 data_type = 0xF2;
constexpr std::size_t longest_name = 16;
constexpr std::size_t addresses_size = 4;
constexpr std::size_t sum_size = 2;
constexpr std::size_t trailer_size = 20;

/// The ROM shows the name meanwhile, and fails if it gets under 1.7 ms.
constexpr TapeTime pause_after_name = 3ms;
constexpr TapeTime silence = 250ms;

struct File {
    u8 type = 0;
    ByteView name;
    std::size_t sync_at = 0;
    std::size_t body_at = 0;
    /// A program's addresses, data and sum, as far as they are there. Empty for a data file.
    ByteView body;
};

bool is_header_at(ByteView contents, std::size_t position) {
    const std::size_t type_at = position + sync.size();
    return has_signature(contents, sync, position) && type_at < contents.size() &&
           contents[type_at] >= first_type && contents[type_at] <= data_type;
}

std::size_t data_size(ByteView body) {
    return static_cast<u16>(word_at(body, 2) - word_at(body, 0));
}

File read_file_at(ByteView contents, std::size_t position) {
    ByteReader reader(contents.subspan(position + sync.size()));
    File file{reader.byte()};
    const ByteView field = ByteReader(reader).take_up_to(longest_name + 1);
    file.name = {field.begin(), std::ranges::find(field, 0)};
    reader.take_up_to(file.name.size() + 1);
    file.sync_at = position;
    file.body_at = contents.size() - reader.remaining();
    if (file.type != data_type && reader.remaining() >= addresses_size) {
        const std::size_t size = data_size(contents.subspan(file.body_at));
        file.body = reader.take_up_to(addresses_size + size + sum_size);
    }
    return file;
}

std::vector<File> find_files(ByteView contents) {
    std::vector<File> files;
    for (std::size_t position = 0; position < contents.size();) {
        if (is_header_at(contents, position)) {
            files.push_back(read_file_at(contents, position));
            position = files.back().body_at + files.back().body.size();
        } else {
            ++position;
        }
    }
    return files;
}

std::size_t leader_size(ByteView contents) {
    return std::ranges::find_if(contents, [](u8 byte) { return byte != leader_byte; }) -
           contents.begin();
}

std::string_view fault_of(const File& file) {
    const ByteView body = file.body;
    if (body.empty() || body.size() < addresses_size + data_size(body) + sum_size) {
        return "is cut short";
    }
    const ByteView summed = body.first(body.size() - sum_size);
    if (vz_track::checksum(summed) != word_at(body, summed.size())) {
        return "has a bad checksum";
    }
    return word_at(body, 0) + data_size(body) > 0x10000 ? "would run past address FFFF" : "";
}

VzProgram to_program(const File& file) {
    const std::string name = printable_name(file.name);
    if (const std::string_view fault = fault_of(file); !fault.empty()) {
        throw Error("the program '{}' {}", name, fault);
    }
    return {name, static_cast<VzProgram::Type>(file.type), word_at(file.body, 0),
            to_bytes(file.body.subspan(addresses_size, data_size(file.body)))};
}

TapeFile to_tape_file(const File& file) {
    TapeFile found{printable_name(file.name), "data"};
    if (file.type == data_type) {
        return found;
    }
    found.type = file.type == first_type ? "basic" : "code";
    found.size = file.body.empty() ? 0 : data_size(file.body);
    found.fault = fault_of(file);
    if (found.fault.empty()) {
        found.program = to_program(file).neutral();
    }
    return found;
}

void check_size(ByteView contents) {
    // Each byte takes at least 32 pulses.
    if (contents.size() > limits::tape_pulses / 32) {
        throw LimitError("the tape has more than the limit of {} million pulses",
                         limits::tape_pulses / 1'000'000);
    }
}

} // namespace cas
} // namespace

bool is_cas(ByteView contents) {
    return cas::is_header_at(contents, cas::leader_size(contents));
}

Tape cas_to_tape(ByteView contents) {
    using namespace cas;
    check_size(contents);
    Tape tape;
    tape.append(false, silence);
    append_vz_signal(
        tape, Bytes(least_leader - std::min(leader_size(contents), least_leader), leader_byte));
    std::size_t played = 0;
    for (const File& file : find_files(contents)) {
        append_vz_signal(tape, contents.subspan(played, file.body_at - played));
        tape.append(false, pause_after_name);
        played = file.body_at;
    }
    append_vz_signal(tape, contents.subspan(played));
    // The ROM has the last bit only once another cycle starts.
    tape.append(true, 277us);
    tape.append(false, silence);
    return tape;
}

Bytes tape_to_cas(const Tape& tape) {
    return decode_vz_signal(tape).file;
}

std::vector<TapeFile> find_vz_tape_files(const Tape& tape) {
    const DecodedSignal signal = decode_vz_signal(tape);
    std::vector<TapeFile> files;
    PulseClock clock(tape);
    // A file that breaks off must not be made up from the bytes of the next.
    for (std::size_t run = 0; run < signal.runs.size(); ++run) {
        const std::size_t count_before = files.size();
        const std::size_t first = signal.runs[run].first;
        const std::size_t end =
            run + 1 < signal.runs.size() ? signal.runs[run + 1].first : signal.file.size();
        for (const cas::File& file :
             cas::find_files(ByteView(signal.file).subspan(first, end - first))) {
            const auto after = std::ranges::upper_bound(
                signal.leaders, std::pair(first + file.sync_at, std::size_t{0}));
            files.push_back(cas::to_tape_file(file));
            files.back().position = clock.start_of(std::prev(after)->second);
        }
        if (files.size() > count_before) {
            files.back().end = clock.start_of(signal.runs[run].second);
        }
    }
    return files;
}

Bytes program_to_cas(const VzProgram& program) {
    using namespace cas;
    Bytes body;
    append_little_endian(body, program.start, 2);
    append_little_endian(body, program.end(), 2);
    append_bytes(body, program.data);
    append_little_endian(body, vz_track::checksum(body), sum_size);

    Bytes file(usual_leader, leader_byte);
    append_bytes(file, as_bytes(sync));
    file.push_back(static_cast<u8>(program.type));
    append_bytes(file, as_bytes(std::string_view(program.name).substr(0, longest_name)));
    file.push_back(0);
    append_bytes(file, body);
    file.resize(file.size() + trailer_size);
    return file;
}

std::vector<VzProgram> cas_to_programs(ByteView contents) {
    cas::check_size(contents);
    std::vector<VzProgram> programs;
    for (const cas::File& file : cas::find_files(contents)) {
        if (file.type != cas::data_type) {
            programs.push_back(cas::to_program(file));
        }
    }
    return programs;
}

std::size_t count_cas_files(ByteView contents) {
    cas::check_size(contents);
    return cas::find_files(contents).size();
}

} // namespace wirewrap
