// libFuzzer's way into the targets of FUZZ_TARGETS. Beside libFuzzer's own options it takes
// --target=NAME and --seeds=FOLDER, which it fills first. Without a target it lists them.

#include "components/host/files.hpp"
#include "fuzz/fuzz_target.hpp"

#include <cstdlib>

namespace {

using namespace wirewrap;

const test::FuzzTarget* chosen_target = nullptr;

std::string_view fuzzer_option(std::span<char*> arguments, std::string_view prefix) {
    for (const std::string_view argument : arguments) {
        if (argument.starts_with(prefix)) {
            return argument.substr(prefix.size());
        }
    }
    return {};
}

} // namespace

extern "C" int LLVMFuzzerInitialize(int* count, char*** values) {
    const std::span arguments(*values, *count);
    for (const test::FuzzTarget& target : test::FUZZ_TARGETS()) {
        if (target.name == fuzzer_option(arguments, "--target=")) {
            chosen_target = &target;
        }
    }
    if (chosen_target == nullptr) {
        for (const test::FuzzTarget& target : test::FUZZ_TARGETS()) {
            fmt::print("{}\n", target.name);
        }
        std::exit(EXIT_SUCCESS);
    }
    if (const std::filesystem::path folder = fuzzer_option(arguments, "--seeds=");
        !folder.empty()) {
        int number = 0;
        for (const Bytes& seed : chosen_target->seeds()) {
            write_file(folder / fmt::format("seed-{}", ++number), seed);
        }
    }
    return 0;
}

extern "C" int LLVMFuzzerTestOneInput(const u8* data, std::size_t size) {
    chosen_target->feed({data, size});
    return 0;
}
