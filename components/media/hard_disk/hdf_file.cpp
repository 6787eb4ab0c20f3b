#include "components/media/hard_disk/hdf_file.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"

#include <algorithm>
#include <fcntl.h>
#include <sys/file.h>
#include <sys/stat.h>

namespace wirewrap {

namespace {

constexpr std::string_view journal_signature = "wirewrap journal 1\n";

[[noreturn]] void throw_hdf_error(const std::filesystem::path& path, std::string_view action) {
    const std::string cause = lower_case(std::generic_category().message(errno));
    throw Error("{}: cannot {} it: {}", printable_text(path.native()), action, cause);
}

std::filesystem::path journal_of(std::filesystem::path image) {
    return image += ".journal";
}

void write_at(const Descriptor& file, u64 offset, ByteView data,
              const std::filesystem::path& path) {
    while (!data.empty()) {
        const ssize_t written =
            ::pwrite(file.get(), data.data(), data.size(), static_cast<off_t>(offset));
        if (written <= 0)
            throw_hdf_error(path, "write");
        data = data.subspan(written);
        offset += written;
    }
}

hdf::Header read_hdf_header(const std::filesystem::path& path) {
    std::error_code unreadable;
    const u64 size = std::filesystem::file_size(path, unreadable);
    return naming_file(printable_text(path.native()), [&] {
        return hdf::Header(HdfFile::read_start(path).value_or(Bytes{}), size);
    });
}

} // namespace

std::optional<Bytes> HdfFile::read_start(const std::filesystem::path& path) {
    if (std::error_code unreadable; !std::filesystem::is_regular_file(path, unreadable))
        return std::nullopt;
    const Descriptor file(::open(path.c_str(), O_RDONLY | O_CLOEXEC));
    Bytes start(hdf::largest_header + hdf::sector_size);
    start.resize(std::max<ssize_t>(::pread(file.get(), start.data(), start.size(), 0), 0));
    if (!has_signature(start, hdf::signature))
        return std::nullopt;
    return start;
}

HdfFile::HdfFile(const std::filesystem::path& path)
    : path_(weakly_canonical(absolute(path))), file_(::open(path.c_str(), O_RDONLY | O_CLOEXEC)),
      header_(read_hdf_header(path)), stamp_(stamp_of(file_)) {}

std::shared_ptr<HdfFile> HdfFile::open(const std::filesystem::path& path) {
    return std::make_shared<HdfFile>(path);
}

std::shared_ptr<HdfFile> HdfFile::save(const std::filesystem::path& path, const HardDisk& disk) {
    const std::filesystem::path target = weakly_canonical(absolute(path));
    if (!is_writable(target))
        throw Error("{}: cannot write it; choose a file and a folder that you may write to",
                    printable_text(path.native()));
    const hdf::Header& header = disk.header();
    const auto staged = create_numbered_file(target.native() + ".part", header.bytes());
    try {
        const Descriptor file(::open(staged.c_str(), O_WRONLY | O_CLOEXEC));
        disk.for_each_used_block([&](u32 number, ByteView data) {
            write_at(file, header.offset_of(number * HardDisk::block_sectors), data, path);
        });
        if (::ftruncate(file.get(), static_cast<off_t>(header.file_size())) != 0 ||
            ::fsync(file.get()) != 0)
            throw_hdf_error(path, "write");
        ::unlink(journal_of(target).c_str());
        if (::rename(staged.c_str(), target.c_str()) != 0)
            throw_hdf_error(path, "write");
    } catch (const Error&) {
        ::unlink(staged.c_str());
        throw;
    }
    auto saved = open(target);
    saved->committed_ = disk.written();
    return saved;
}

HardDisk HdfFile::disk() const {
    HardDisk disk(header_, shared_from_this());
    const std::filesystem::path journal = journal_of(path_);
    if (std::error_code unreadable; !exists(journal, unreadable))
        return disk;
    const Bytes contents = read_file(journal);
    naming_file(printable_text(journal.native()), [&] {
        if (!has_signature(contents, journal_signature))
            throw Error("it is not a journal of wirewrap's; move it away from the image");
        apply_block_records(ByteView(contents).subspan(journal_signature.size()), disk);
    });
    return disk;
}

HdfFile::Stamp HdfFile::stamp_of(const Descriptor& file) const {
    struct stat status {};
    if (::fstat(file.get(), &status) != 0)
        throw_hdf_error(path_, "read");
    return {static_cast<i64>(status.st_ino), status.st_size, status.st_mtim.tv_sec,
            status.st_mtim.tv_nsec};
}

void HdfFile::commit(const HardDisk& disk) {
    HardDisk::Blocks changes;
    Bytes journal = to_bytes(as_bytes(journal_signature));
    for (const auto& [number, block] : disk.written()) {
        if (const auto old = committed_.find(number);
            old != committed_.end() && old->second == block)
            continue;
        changes.emplace(number, block);
        append_block_record(journal, number, *block);
    }
    if (!is_writable(path_))
        throw Error("{}: it or its folder is read-only", printable_text(path_.native()));
    const Descriptor file(::open(path_.c_str(), O_WRONLY | O_CLOEXEC));
    if (!file.is_open())
        throw_hdf_error(path_, "write");
    ::flock(file.get(), LOCK_EX);
    if (stamp_of(file) != stamp_)
        throw Error("{}: another program has changed it", printable_text(path_.native()));

    write_file(journal_of(path_), journal);
    write_blocks(file, changes);
    ::unlink(journal_of(path_).c_str());
    committed_ = disk.written();
}

void HdfFile::write_blocks(const Descriptor& file, const HardDisk::Blocks& blocks) {
    for (const auto& [number, block] : blocks) {
        const u32 sector = number * HardDisk::block_sectors;
        Bytes first_contents(block->size());
        read(sector, first_contents);
        overwritten_.try_emplace(number, std::move(first_contents));
        write_at(file, header_.offset_of(sector), *block, path_);
    }
    if (::fdatasync(file.get()) != 0)
        throw_hdf_error(path_, "write");
    stamp_ = stamp_of(file);
}

void HdfFile::read(u32 sector, std::span<u8> into) const {
    const auto kept = overwritten_.find(sector / HardDisk::block_sectors);
    if (kept != overwritten_.end())
        std::copy_n(&kept->second[sector % HardDisk::block_sectors * hdf::sector_size], into.size(),
                    into.begin());
    else if (::pread(file_.get(), into.data(), into.size(),
                     static_cast<off_t>(header_.offset_of(sector))) != std::ssize(into))
        throw Error("{}: sector {} cannot be read", printable_text(path_.native()), sector);
}

u32 HdfFile::next_used(u32 block) const {
    const auto start = static_cast<off_t>(header_.offset_of(block * HardDisk::block_sectors));
    const off_t data = ::lseek(file_.get(), start, SEEK_DATA);
    if (data < 0)
        return errno == ENXIO ? hdf::most_sectors : block;
    return block + static_cast<u32>((data - start) / HardDisk::block_size);
}

} // namespace wirewrap
