#include "components/media/hard_disk/hdf_file.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/host/tracked_file.hpp"
#include "components/media/hard_disk/hdf_journal.hpp"

#include <algorithm>
#include <spdlog/spdlog.h>
#include <thread>

namespace wirewrap {

namespace {

/// Changes when the file is written or replaced.
std::array<i64, 4> stamp_of(const std::filesystem::path& path) {
    const FileStatus status = file_status_of(path);
    return {static_cast<i64>(status.inode), static_cast<i64>(status.size), status.written.seconds,
            status.written.nanoseconds};
}

/// An origin that reads through a function, for as long as its maker is at work.
class BorrowedOrigin final : public HardDisk::Origin {
public:
    explicit BorrowedOrigin(std::function<void(u32, std::span<u8>)> read)
        : read_(std::move(read)) {}

    void read(u32 sector, std::span<u8> into) const override { read_(sector, into); }
    u32 next_used(u32 block) const override { return block; }

private:
    std::function<void(u32, std::span<u8>)> read_;
};

hdf::Header read_hdf_header(const std::filesystem::path& path) {
    std::error_code unreadable;
    const u64 size = std::filesystem::file_size(path, unreadable);
    return naming_file(printable_text(path.native()), [&] {
        const std::optional<Bytes> start = HdfFile::read_start(path);
        return start ? hdf::Header(*start, size) : hdf::Header::raw(size);
    });
}

/// Our header, or none, for the sectors of a disk that may have had the other.
hdf::Header header_for(const HardDisk& disk, bool raw) {
    const hdf::Header& own = disk.header();
    if (own.is_raw() == raw)
        return own;
    return raw ? hdf::Header::raw(u64{own.sector_count()} * hdf::sector_size)
               : hdf::Header(own.sector_count());
}

const std::filesystem::path& writable(const std::filesystem::path& path) {
    if (!is_writable(path))
        throw Error("{}: it or its folder is read-only", printable_text(path.native()));
    return path;
}

} // namespace

/// The image, open for writing and locked, and known to be as it was left.
class HdfFile::Lock {
public:
    explicit Lock(const HdfFile& image) : file_(writable(image.path_), OpenFile::Access::write) {
        constexpr int attempts = 200;
        constexpr std::chrono::milliseconds pause{10};
        const std::string name = printable_text(image.path_.native());
        for (int attempt = 1; !try_to_lock(file_.descriptor()); ++attempt) {
            if (attempt == attempts)
                throw Error("{}: another program has locked it", name);
            std::this_thread::sleep_for(pause);
        }
        if (image.changed())
            throw Error("{}: another program has changed it", name);
    }

    const OpenFile& file() const { return file_; }

private:
    OpenFile file_;
};

std::optional<Bytes> HdfFile::read_start(const std::filesystem::path& path) {
    if (std::error_code unreadable; !std::filesystem::is_regular_file(path, unreadable))
        return std::nullopt;
    Bytes start = read_file_start(path, hdf::largest_header + hdf::sector_size);
    if (!has_signature(start, hdf::signature))
        return std::nullopt;
    return start;
}

HdfFile::HdfFile(const std::filesystem::path& path)
    : path_(weakly_canonical(absolute(path))), file_(path, OpenFile::Access::read),
      header_(read_hdf_header(path)), stamp_(stamp_of(path_)) {}

std::shared_ptr<HdfFile> HdfFile::open(const std::filesystem::path& path) {
    return std::make_shared<HdfFile>(path);
}

std::shared_ptr<HdfFile> HdfFile::save(const std::filesystem::path& path, const HardDisk& disk) {
    const std::string extension = extension_of(path.native());
    return save(
        path, disk,
        header_for(disk, extension == ".img" || (extension != ".hdf" && disk.header().is_raw())));
}

std::shared_ptr<HdfFile> HdfFile::save(const std::filesystem::path& path, const HardDisk& disk,
                                       const hdf::Header& header) {
    const std::filesystem::path target = weakly_canonical(absolute(path));
    if (!is_writable(target))
        throw Error("{}: cannot write it; choose a file and a folder that you may write to",
                    printable_text(path.native()));
    std::error_code fault;
    const auto staged = create_numbered_file(target.parent_path() / ".wirewrap.part", {});
    try {
        const OpenFile file(staged, OpenFile::Access::write);
        inherit_from(target, file.descriptor().get());
        file.write_at(0, header.bytes());
        disk.for_each_used_block([&](u32 number, ByteView data) {
            file.write_at(header.offset_of(number * HardDisk::block_sectors), data);
        });
        file.resize(header.file_size());
        file.sync();
        remove(hdf::journal_of(target), fault);
        rename(staged, target, fault);
        if (fault)
            throw Error("{}: cannot write it: {}", printable_text(path.native()),
                        lower_case(fault.message()));
    } catch (const Error&) {
        remove(staged, fault);
        throw;
    }
    auto saved = open(target);
    saved->copied_origin_ = disk.origin();
    saved->committed_ = disk.written();
    return saved;
}

HardDisk HdfFile::disk() const {
    HardDisk disk(header_, shared_from_this());
    const std::filesystem::path journal = hdf::journal_of(path_);
    std::error_code unreadable;
    has_stray_journal_ = exists(journal, unreadable) && !hdf::apply_journal(journal, file_, disk);
    if (has_stray_journal_)
        spdlog::warn(
            "{}: it belongs to another image, or to another version of this one, so it is not used",
            printable_text(journal.native()));
    return disk;
}

bool HdfFile::changed() const {
    return stamp_of(path_) != stamp_;
}

bool HdfFile::can_commit(const HardDisk& disk) const {
    return disk.origin().get() == (copied_origin_ ? copied_origin_->get() : this) &&
           header_for(disk, header_.is_raw()).bytes() == header_.bytes() &&
           disk.header().sector_count() == header_.sector_count();
}

HardDisk::Blocks HdfFile::differences_of(const HardDisk& disk) const {
    HardDisk::Blocks differences;
    for (const auto& [number, block] : disk.written())
        if (const auto old = committed_.find(number);
            old == committed_.end() || old->second != block)
            differences.emplace(number, block);
    // The disk may have gone back to before these were written.
    for (const auto& [number, block] : committed_)
        if (!disk.written().contains(number))
            differences.emplace(number, std::make_shared<Bytes>(disk.first_contents(number)));
    return differences;
}

void HdfFile::set_stray_journal_aside() {
    const std::filesystem::path journal = hdf::journal_of(path_);
    if (std::error_code ignored; has_stray_journal_)
        rename(journal, create_numbered_file(journal.native() + ".unused", {}), ignored);
    has_stray_journal_ = false;
}

void HdfFile::commit(const HardDisk& disk) {
    const Lock lock(*this);
    const HardDisk::Blocks differences = differences_of(disk);
    const HardDisk now(header_,
                       std::make_shared<BorrowedOrigin>(
                           [this](u32 sector, std::span<u8> into) { read_as_now(sector, into); }));
    set_stray_journal_aside();
    write_file(hdf::journal_of(path_), hdf::encode_journal(file_, now, differences));
    try {
        write_blocks(lock.file(), differences);
    } catch (const Error&) {
        stamp_ = stamp_of(path_); // the journal stays, and makes the image whole
        throw;
    }
    stamp_ = stamp_of(path_);
    std::error_code ignored;
    remove(hdf::journal_of(path_), ignored);
    committed_ = disk.written();
}

std::shared_ptr<HdfFile> HdfFile::replace(const HardDisk& disk) const {
    const Lock lock(*this);
    return save(path_, disk, header_for(disk, header_.is_raw()));
}

void HdfFile::write_blocks(const OpenFile& file, const HardDisk::Blocks& blocks) {
    for (const auto& [number, block] : blocks) {
        const u32 sector = number * HardDisk::block_sectors;
        if (!copied_origin_ && !overwritten_.contains(number)) {
            Bytes first_contents(block->size());
            read_as_now(sector, first_contents);
            overwritten_.emplace(number, std::move(first_contents));
        }
        committed_[number] = nullptr;
        file.write_at(header_.offset_of(sector), *block);
    }
    file.sync();
}

void HdfFile::read(u32 sector, std::span<u8> into) const {
    const auto kept = overwritten_.find(sector / HardDisk::block_sectors);
    if (kept == overwritten_.end())
        return read_as_now(sector, into);
    std::copy_n(&kept->second[sector % HardDisk::block_sectors * hdf::sector_size], into.size(),
                into.begin());
}

void HdfFile::read_as_now(u32 sector, std::span<u8> into) const {
    if (file_.read_at(header_.offset_of(sector), into) != into.size())
        throw Error("{}: sector {} cannot be read", printable_text(path_.native()), sector);
}

u32 HdfFile::next_used(u32 block) const {
    const u64 start = header_.offset_of(block * HardDisk::block_sectors);
    const std::optional<u64> data = file_.next_data(start);
    return data ? block + static_cast<u32>((*data - start) / HardDisk::block_size)
                : hdf::most_sectors;
}

} // namespace wirewrap
