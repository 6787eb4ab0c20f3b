#pragma once

#include "support/program.hpp"

#include <fmt/core.h>

#include <fstream>

namespace wirewrap::test {

using Words = std::vector<std::string>;

inline Words joined(std::initializer_list<Words> lists) {
    Words all;
    for (const Words& list : lists) {
        all.insert(all.end(), list.begin(), list.end());
    }
    return all;
}

/// Bytes that do not repeat with the size of a sector or a page.
inline Bytes counting_bytes(std::size_t size) {
    constexpr std::size_t prime = 251;
    Bytes bytes(size);
    for (std::size_t index = 0; index < size; ++index) {
        bytes[index] = static_cast<u8>(index % prime);
    }
    return bytes;
}

/// What `peek` prints for them.
inline std::string as_peeked(ByteView bytes) {
    std::string line;
    for (const u8 byte : bytes) {
        line += fmt::format("{}{:02X}", line.empty() ? "" : " ", byte);
    }
    return line + "\n";
}

/// A new disk image, filled and read through `wirewrap image`.
class TestDisk {
public:
    explicit TestDisk(const std::string& machine)
        : path_(folder_ / (machine == "sam" ? "test.mgt" : "test.dsk")) {
        EXPECT_THAT(run({"image", "new", path_, "--for", machine}), Succeeds());
    }

    const std::string& path() const { return path_; }

    void add_file(const std::string& name, const std::string& file, const Words& options = {}) {
        EXPECT_THAT(run(joined({{"image", "add", path_, file, "--name", name}, options})),
                    Succeeds());
    }

    void add_bytes(const std::string& name, ByteView contents, const Words& options = {}) {
        add_file(name, folder_.write("contents.bin", contents), options);
    }

    void add_listing(const std::string& name, std::string_view listing) {
        add_file(name, folder_.write("listing.bas", listing));
    }

    /// The file that `image extract` makes, by its name on the host.
    std::string extracted(const std::string& name, std::string_view extension) const {
        const ScratchFolder target;
        EXPECT_THAT(run({"image", "extract", path_, name, "--raw", "--to", target.path()}),
                    Succeeds());
        std::ifstream file(target / (name + std::string(extension)), std::ios::binary);
        return {std::istreambuf_iterator<char>(file), {}};
    }

private:
    ScratchFolder folder_;
    std::string path_;
};

inline std::string firmware_probe(std::string_view name) {
    return build_path(fmt::format("probes/firmware/{}.rom", name));
}

} // namespace wirewrap::test
