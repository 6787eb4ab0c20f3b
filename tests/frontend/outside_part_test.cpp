#include "frontend/cli/program.hpp"
#include "support/program.hpp"

#include "components/core/bus_port.hpp"
#include "components/core/part.hpp"

#include <sstream>

namespace wirewrap::test {
namespace {

using testing::HasSubstr;

class WriteTally : public Part, public BusPort {
public:
    static PartType declare() {
        return Declare<WriteTally>("tally", "Counts writes.")
            .port("Write to count; read the count");
    }
    using Part::Part;

    u8 peek(u32 /*address*/) const override { return count_; }
    void write(u32 /*address*/, u8 /*value*/) override { ++count_; }
    void serialize(Archive& archive) override { archive.field("count", count_); }

private:
    u8 count_ = 0;
};

Outcome run_with_tally(const std::vector<std::string>& arguments) {
    std::ostringstream out;
    std::ostringstream log;
    const int status = run_program(
        arguments, out, log, [](MachineFactory& factory) { factory.parts().add<WriteTally>(); });
    return {status, out.str(), log.str()};
}

TEST(OutsidePart, IsCheckedDescribedRunSavedAndShownLikeAnyOther) {
    const ScratchFolder folder;
    const std::string config =
        folder.write("mine.toml", "format = 1\nextends = \"bare\"\n[parts.mine]\ntype = "
                                  "\"tally\"\n[memory]\n\"2000\" = \"mine\"\n");
    EXPECT_THAT(run({"check", config}), FailsWith(2, "tally"));
    EXPECT_THAT(run_with_tally({"check", config}), Succeeds());
    EXPECT_THAT(run_with_tally({"describe", config}).out, HasSubstr("tally"));
    EXPECT_THAT(run_with_tally({"parts", "tally"}).out, HasSubstr("Counts writes."));
    const std::string state = folder / "mine.wws";
    EXPECT_THAT(run_with_tally({"--headless", config, "--do", "poke 0x2000 0", "--do",
                                "poke 0x2000 0", "--do", "save-state " + state}),
                Succeeds());
    EXPECT_THAT(run_with_tally({"--headless", state, "--do", "part-state mine"}).out,
                HasSubstr("count = 0x02"));
}

} // namespace
} // namespace wirewrap::test
