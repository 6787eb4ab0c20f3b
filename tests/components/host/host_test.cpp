#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/host/sha1.hpp"
#include "components/host/text.hpp"
#include "components/host/tracked_file.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/identify.hpp"
#include "support/files.hpp"
#include "support/sample_media.hpp"

#include <csignal>
#include <gmock/gmock.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>

namespace wirewrap::test {
namespace {

using namespace std::string_view_literals;
using testing::HasSubstr;

template <typename Work>
pid_t start_child(Work work) {
    const pid_t child = fork();
    if (child == 0) {
        _exit(work());
    }
    return child;
}

int exit_status_of_child(pid_t child) {
    int status = 0;
    waitpid(child, &status, 0);
    return WIFEXITED(status) ? WEXITSTATUS(status) : -1;
}

TEST(HostFiles, ReadingNamesTheFileAndTheCause) {
    const ScratchFolder folder;
    const std::string path = folder.write("five", "12345");
    EXPECT_EQ(as_text(read_file(path, 5)), "12345");
    EXPECT_THAT(error_from([&] { read_file(path, 4); }), HasSubstr("five: too large"));
    EXPECT_THAT(error_from([&] { read_file(folder / "gone"); }),
                HasSubstr("gone: cannot read it: no such file"));
    EXPECT_THAT(error_from([&] { read_file(folder.path()); }), HasSubstr("is a directory"));
}

TEST(HostFiles, AHugeFileIsRefusedUnread) {
    const ScratchFolder folder;
    const std::string path = folder.write("huge.wav", "");
    std::filesystem::resize_file(path, limits::file_size + 1);
    EXPECT_THAT(error_from([&] { read_media_files(path); }), HasSubstr("128 MB"));
}

TEST(HostFiles, APipeWithNoWriterIsEmpty) {
    const ScratchFolder folder;
    ASSERT_EQ(mkfifo((folder / "pipe").c_str(), 0600), 0);
    EXPECT_TRUE(read_file(folder / "pipe").empty());
}

TEST(HostFiles, WritingKeepsPermissionsAndLinks) {
    const ScratchFolder folder;
    const std::string real = folder.write("real", "old");
    std::filesystem::permissions(real, std::filesystem::perms{0640});
    std::filesystem::create_symlink("real", folder / "link");

    write_file(folder / "link", as_bytes("new"));
    EXPECT_TRUE(std::filesystem::is_symlink(folder / "link"));
    EXPECT_EQ(read_text_file(real), "new");
    EXPECT_EQ(std::filesystem::status(real).permissions(), std::filesystem::perms{0640});
}

TEST(HostFiles, AReadOnlyFileIsNotReplaced) {
    const ScratchFolder folder;
    const std::string path = folder.write("kept", "old");
    EXPECT_TRUE(is_writable(path));
    std::filesystem::permissions(path, std::filesystem::perms{0444});
    EXPECT_FALSE(is_writable(path));
    EXPECT_THAT(error_from([&] { write_file(path, as_bytes("new")); }), HasSubstr("read-only"));
    EXPECT_EQ(read_text_file(path), "old");
}

TEST(HostFiles, CreatingNeverReplacesOrFollowsALink) {
    const ScratchFolder folder;
    std::filesystem::create_symlink("elsewhere", folder / "a.dsk");
    folder.write("a-2.dsk", "taken");
    EXPECT_EQ(create_numbered_file(folder / "a.dsk", as_bytes("new")), folder / "a-3.dsk");
    EXPECT_FALSE(std::filesystem::exists(folder / "elsewhere"));
    EXPECT_EQ(read_text_file(folder / "a-2.dsk"), "taken");
}

TEST(HostFiles, AFullDiskLeavesTheOldFileAndNothingElse) {
    const ScratchFolder folder;
    const std::string path = folder.write("disk", "old");
    const pid_t child = start_child([&] {
        const rlimit room{1000, 1000};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &room);
        return error_from([&] { write_file(path, Bytes(5000)); }).starts_with(path) ? 0 : 1;
    });
    EXPECT_EQ(exit_status_of_child(child), 0);
    EXPECT_EQ(read_text_file(path), "old");
    EXPECT_EQ(std::distance(std::filesystem::directory_iterator(folder.path()), {}), 1);
}

TEST(HostFiles, AWriterKilledAtAnyMomentLeavesOneWholeVersion) {
    const ScratchFolder folder;
    const Bytes versions[] = {Bytes(819'200, 'a'), Bytes(737'280, 'b')};
    const std::string path = folder.write("disk", versions[0]);
    for (int round = 0; round < 20; ++round) {
        int started[2];
        ASSERT_EQ(pipe(started), 0);
        const pid_t child = start_child([&] {
            close(started[1]);
            for (int turn = 1; turn < 10'000; ++turn) {
                write_file(path, versions[turn % 2]);
            }
            return 0;
        });
        close(started[1]);
        char none = 0;
        EXPECT_EQ(read(started[0], &none, 1), 0);
        close(started[0]);
        usleep(round * 400);
        kill(child, SIGKILL);
        EXPECT_EQ(exit_status_of_child(child), -1);
        const Bytes left = read_file(path);
        EXPECT_TRUE(left == versions[0] || left == versions[1]) << "round " << round;
    }
}

TEST(TrackedFile, RefusesToOverwriteAnotherWritersChange) {
    const ScratchFolder folder;
    const std::string path = folder.write("disk", "old");
    TrackedFile first(path, as_bytes("old"));
    TrackedFile second(path, as_bytes("old"));
    first.replace(as_bytes("one"));
    first.replace(as_bytes("two"));
    EXPECT_FALSE(first.changed());
    EXPECT_TRUE(second.changed());
    EXPECT_THAT(error_from([&] { second.replace(as_bytes("six")); }), HasSubstr("has changed it"));
    EXPECT_EQ(read_text_file(path), "two");
}

TEST(TrackedFile, RacingProcessesLoseNoWriteThatTheyWereToldSucceeded) {
    const ScratchFolder folder;
    const std::string path = folder.write("tally", "");
    const auto add_marks = [&] {
        int added = 0;
        for (int attempt = 0; attempt < 25; ++attempt) {
            Bytes tally = read_file(path);
            TrackedFile file(path, tally);
            tally.push_back('|');
            added += error_from([&] { file.replace(tally); }).empty() ? 1 : 0;
        }
        return added;
    };
    const pid_t children[] = {start_child(add_marks), start_child(add_marks),
                              start_child(add_marks)};
    int added = 0;
    for (const pid_t child : children) {
        added += exit_status_of_child(child);
    }
    EXPECT_GE(added, 25);
    EXPECT_EQ(std::ssize(read_file(path)), added);
}

TEST(HostText, EveryEditorsEncodingGivesTheSameText) {
    for (const std::string_view file :
         {"a\n\xC3\xA9\n"sv, "a\r\n\xC3\xA9\r\n\x1A"sv, "a\r\xC3\xA9\r"sv,
          "\xEF\xBB\xBF\x61\n\xC3\xA9\n"sv, "\xFF\xFE\x61\0\r\0\n\0\xE9\0\n\0"sv,
          "\xFE\xFF\0a\0\n\0\xE9\0\n"sv, "a\0\n\0\xE9\0\n\0"sv}) {
        EXPECT_EQ(decode_text(as_bytes(file)), "a\n\xC3\xA9\n");
    }
    EXPECT_EQ(decode_text(as_bytes("\xFF\xFE\x3D\xD8\xBE\xDC"sv)), "\xF0\x9F\x92\xBE");
}

TEST(HostText, NamesCannotControlATerminal) {
    EXPECT_EQ(printable_name(as_bytes(" A\x1B[2J\xC1 \0junk"sv)), "A?[2J?");
    EXPECT_EQ(printable_text("caf\xC3\xA9\x07\xC2\x9B\xFF\xE2\x80\xAE"), "caf\xC3\xA9???????");
}

TEST(HostText, NamesCannotLeaveTheirFolder) {
    EXPECT_EQ(safe_file_name("../../etc"), "_._.._etc");
    EXPECT_EQ(safe_file_name("/a\\b\n"), "_a_b_");
    EXPECT_EQ(safe_file_name(".."), "_.");
    EXPECT_EQ(safe_file_name("-rf"), "_rf");
    EXPECT_EQ(safe_file_name("  "), "_");
}

TEST(Sha1, MatchesThePublishedExample) {
    EXPECT_EQ(sha1(as_bytes("abc")), "a9993e364706816aba3e25717850c26c9cd0d89d");
}

TEST(Archives, OpenByContentWhateverTheyAreCalled) {
    const ScratchFolder folder;
    const Bytes program = encode_vz_program(sample_code_program());
    const std::vector<ArchiveMember> members{{"README", to_bytes(as_bytes("Enjoy"))},
                                             {"GAME.DSK", program}};
    for (const Bytes& archive :
         {make_archive(ArchiveKind::zip, members), make_archive(ArchiveKind::seven_zip, members),
          gzip(make_archive(ArchiveKind::tar, members))}) {
        const MediaFile file = read_media_file(folder.write("download.bin", archive));
        EXPECT_EQ(file.name, folder / "download.bin/GAME.DSK");
        EXPECT_EQ(file.identity.kind, MediaKind::vz_program);
        EXPECT_EQ(file.contents, program);
        EXPECT_TRUE(file.archived);
    }
    const MediaFile wrapped = read_media_file(folder.write("game.vz.gz", gzip(program)));
    EXPECT_EQ(wrapped.contents, program);
    EXPECT_FALSE(wrapped.archived);
}

TEST(Archives, SeveralMembersAreListedAndCanBeNamedThroughNesting) {
    const ScratchFolder folder;
    const Bytes first = encode_vz_program(sample_code_program());
    const Bytes second = encode_vz_program(sample_basic_program());
    const Bytes inner = make_archive(ArchiveKind::seven_zip, {{"deep/b.vz.gz", gzip(second)}});
    const std::string path = folder.write(
        "all.zip", make_archive(ArchiveKind::zip, {{"a.vz", first}, {"in.7z", inner}}));

    const std::string choice = error_from([&] { read_media_file(path); });
    EXPECT_THAT(choice, HasSubstr("all.zip/a.vz (vz-program)"));
    EXPECT_THAT(choice, HasSubstr("all.zip/in.7z/deep/b.vz.gz (vz-program)"));
    EXPECT_EQ(read_media_file(path + "/a.vz").contents, first);
    EXPECT_EQ(read_media_file(path + "/in.7z").contents, second);
    EXPECT_THAT(error_from([&] { read_media_file(path + "/c.vz"); }), HasSubstr("no such file"));
}

TEST(Archives, ADamagedMemberSparesTheOthers) {
    Bytes cut = gzip(random_bytes(100));
    cut.resize(50);
    const auto members = unpack_archive(
        make_archive(ArchiveKind::zip, {{"cut.gz", cut}, {"good", Bytes{1}}}), "a.zip");
    ASSERT_EQ(members.size(), 2U);
    EXPECT_THAT(members[0].fault, HasSubstr("damaged"));
    EXPECT_EQ(members[1].contents, Bytes{1});
}

TEST(Archives, NestingIsLimited) {
    Bytes nested{1};
    for (int depth = 0; depth < limits::archive_nesting; ++depth) {
        nested = make_archive(ArchiveKind::zip, {{"x", nested}});
    }
    EXPECT_EQ(unpack_archive(nested, "x").at(0).contents, Bytes{1});
    EXPECT_THAT(error_from([&] { unpack_archive(gzip(nested), "x"); }),
                HasSubstr("more than 4 deep"));
}

TEST(Archives, UnpackedSizeIsLimitedOverAllMembers) {
    const ArchiveMember megabyte{"zeros.gz", gzip(Bytes(limits::megabyte))};
    const Bytes bomb = make_archive(ArchiveKind::zip, std::vector(65, megabyte));
    EXPECT_THAT(error_from([&] { unpack_archive(bomb, "bomb.zip"); }),
                HasSubstr("bomb.zip: it unpacks to more than the limit of 64 MB"));
}

TEST(Archives, MemberCountIsLimited) {
    const Bytes many = make_archive(ArchiveKind::tar,
                                    std::vector<ArchiveMember>(limits::archive_members + 1, {"x"}));
    EXPECT_THAT(error_from([&] { unpack_archive(many, "many"); }),
                HasSubstr("more than 10000 files"));
}

} // namespace
} // namespace wirewrap::test
