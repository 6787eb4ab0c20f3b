#include "components/host/files.hpp"
#include "frontend/window/debugger/layout_file.hpp"
#include "support/files.hpp"

#include <gmock/gmock.h>

namespace wirewrap::test {
namespace {

TEST(WorkbenchTiling, AnyChoiceOfTilesFillsTheRoomWithoutOverlap) {
    constexpr Rectangle room{0, 26, 1340, 640};
    for (unsigned choice = 0; choice < 1U << tile_count; ++choice) {
        const Tiling tiling = place_tiles({}, choice, room, 4);
        std::vector<Rectangle> pieces;
        for (std::size_t tile = 0; tile < tile_count; ++tile) {
            ASSERT_EQ(tiling.tiles[tile].has_value(),
                      tile == 0 || bit(choice, static_cast<int>(tile)));
            if (const std::optional<Rectangle>& place = tiling.tiles[tile])
                pieces.push_back(*place);
        }
        std::ranges::transform(tiling.dividers, std::back_inserter(pieces), &Divider::bar);
        const auto shared_area = [](const Rectangle& a, const Rectangle& b) {
            return std::max(0, std::min(a.x + a.width, b.x + b.width) - std::max(a.x, b.x)) *
                   std::max(0, std::min(a.y + a.height, b.y + b.height) - std::max(a.y, b.y));
        };
        int area = 0;
        for (const Rectangle& piece : pieces) {
            area += shared_area(piece, room);
            for (const Rectangle& other : pieces)
                ASSERT_TRUE(&piece == &other || shared_area(piece, other) == 0) << choice;
        }
        ASSERT_EQ(area, room.width * room.height) << choice;
    }
}

TEST(WorkbenchTiling, ADividerFollowsTheMouseButLeavesBothSidesSomeRoom) {
    WorkbenchLayout layout;
    const auto first_divider = [&] {
        return place_tiles(layout, 0x7F, {0, 0, 1340, 640}, 4).dividers.front();
    };
    const int start = first_divider().bar.x;
    first_divider().move(layout, 80);
    EXPECT_NEAR(first_divider().bar.x, start + 80, 1);
    first_divider().move(layout, -5000);
    EXPECT_NEAR(first_divider().bar.x, 133, 1);
}

TEST(WorkbenchLayoutFile, ReadsFormat1AndWritesWhatItReads) {
    const ScratchFolder folder;
    const WorkbenchLayout layout =
        LayoutFile(source_path("tests/frontend/window/workbench-format-1.toml")).layout();
    EXPECT_EQ(layout, (WorkbenchLayout{.column_weights = {250, 460, 290},
                                       .moved = {{"memory", Tile::below_centre}},
                                       .closed = {"profile"},
                                       .front = {{Tile::centre, "wiring"}},
                                       .width = 1300,
                                       .height = 700}));
    LayoutFile(folder / "new/workbench.toml").save(layout);
    EXPECT_EQ(LayoutFile(folder / "new/workbench.toml").layout(), layout);
}

TEST(WorkbenchLayoutFile, LeavesAFileThatItCannotUse) {
    const ScratchFolder folder;
    for (const std::string text :
         {"format = 2", "[", "format = 1\nwidth = 0\nheight = 0\ncolumns = [0]"}) {
        LayoutFile file(folder.write("workbench.toml", text));
        EXPECT_EQ(file.layout(), WorkbenchLayout{});
        file.save({.width = 900});
        EXPECT_EQ(read_text_file(folder / "workbench.toml"), text);
    }
}

} // namespace
} // namespace wirewrap::test
