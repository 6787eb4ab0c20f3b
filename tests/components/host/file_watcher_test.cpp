#include "components/host/file_watcher.hpp"
#include "support/files.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(FileWatcher, ReportsChangesOnceWhenEveryFileIsStill) {
    const ScratchFolder folder;
    const std::filesystem::path program = folder.write("a.bin", "1");
    const std::filesystem::path symbols = folder.write("a.sym", "1");
    FileWatcher watcher;
    watcher.watch({program, symbols});
    EXPECT_THAT(watcher.poll(), IsEmpty());
    last_write_time(program, {});
    EXPECT_THAT(watcher.poll(), IsEmpty());
    folder.write("a.sym", "22");
    watcher.watch({program, symbols});
    EXPECT_THAT(watcher.poll(), IsEmpty());
    EXPECT_THAT(watcher.poll(), ElementsAre(program, symbols));
    EXPECT_THAT(watcher.poll(), IsEmpty());
}

TEST(FileWatcher, WaitsForAMissingOrEmptyFileAndOverlooksAnAcceptedOne) {
    const ScratchFolder folder;
    const std::filesystem::path file = folder.write("a.bin", "1");
    FileWatcher watcher;
    watcher.watch({file});
    const auto settled_changes = [&] { return watcher.poll(), watcher.poll(); };
    remove(file);
    EXPECT_THAT(settled_changes(), IsEmpty());
    folder.write("a.bin", "");
    EXPECT_THAT(settled_changes(), IsEmpty());
    folder.write("a.bin", "22");
    EXPECT_THAT(settled_changes(), ElementsAre(file));
    folder.write("a.bin", "333");
    watcher.accept(file);
    EXPECT_THAT(settled_changes(), IsEmpty());
}

} // namespace
} // namespace wirewrap::test
