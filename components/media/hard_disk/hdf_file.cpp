#include "components/media/hard_disk/hdf_file.hpp"

#include "components/host/files.hpp"
#include "components/host/text.hpp"
#include "components/host/tracked_file.hpp"
#include "components/media/byte_io.hpp"
#include "components/media/hard_disk/hdf_journal.hpp"

#include <algorithm>
#include <fcntl.h>
#include <spdlog/spdlog.h>
#include <sys/stat.h>

namespace wirewrap {

namespace {

[[noreturn]] void throw_hdf_error(const std::filesystem::path& path, std::string_view action) {
    const std::string cause = lower_case(std::generic_category().message(errno));
    throw Error("{}: cannot {} it: {}", printable_text(path.native()), action, cause);
}

/// Changes when the file is written or replaced.
std::array<i64, 4> stamp_of(const std::filesystem::path& path) {
    struct stat status {};
    ::stat(path.c_str(), &status);
    return {static_cast<i64>(status.st_ino), status.st_size, status.st_mtim.tv_sec,
            status.st_mtim.tv_nsec};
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

/// The image, open for writing and locked, and known to be as it was left.
class HdfFile::Lock {
public:
    explicit Lock(const HdfFile& image) : file_(::open(image.path_.c_str(), O_WRONLY | O_CLOEXEC)) {
        constexpr int attempts = 200;
        constexpr useconds_t pause = 10'000;
        const std::string name = printable_text(image.path_.native());
        if (!is_writable(image.path_))
            throw Error("{}: it or its folder is read-only", name);
        if (!file_.is_open())
            throw_hdf_error(image.path_, "write");
        for (int attempt = 1; !try_to_lock(file_); ++attempt) {
            if (attempt == attempts)
                throw Error("{}: another program has locked it", name);
            ::usleep(pause);
        }
        if (image.changed())
            throw Error("{}: another program has changed it", name);
    }

    const Descriptor& file() const { return file_; }

private:
    Descriptor file_;
};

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
      header_(read_hdf_header(path)), stamp_(stamp_of(path_)) {}

std::shared_ptr<HdfFile> HdfFile::open(const std::filesystem::path& path) {
    return std::make_shared<HdfFile>(path);
}

std::shared_ptr<HdfFile> HdfFile::save(const std::filesystem::path& path, const HardDisk& disk) {
    const std::filesystem::path target = weakly_canonical(absolute(path));
    if (!is_writable(target))
        throw Error("{}: cannot write it; choose a file and a folder that you may write to",
                    printable_text(path.native()));
    const hdf::Header& header = disk.header();
    const auto staged = create_numbered_file(target.parent_path() / ".wirewrap.part", {});
    try {
        const Descriptor file(::open(staged.c_str(), O_WRONLY | O_CLOEXEC));
        inherit_from(target, file.get());
        write_at(file, 0, header.bytes(), path);
        disk.for_each_used_block([&](u32 number, ByteView data) {
            write_at(file, header.offset_of(number * HardDisk::block_sectors), data, path);
        });
        if (::ftruncate(file.get(), static_cast<off_t>(header.file_size())) != 0 ||
            ::fsync(file.get()) != 0)
            throw_hdf_error(path, "write");
        ::unlink(hdf::journal_of(target).c_str());
        if (::rename(staged.c_str(), target.c_str()) != 0)
            throw_hdf_error(path, "write");
    } catch (const Error&) {
        ::unlink(staged.c_str());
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
           disk.header().bytes() == header_.bytes() &&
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
    if (has_stray_journal_)
        ::rename(journal.c_str(), create_numbered_file(journal.native() + ".unused", {}).c_str());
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
    ::unlink(hdf::journal_of(path_).c_str());
    committed_ = disk.written();
}

std::shared_ptr<HdfFile> HdfFile::replace(const HardDisk& disk) const {
    const Lock lock(*this);
    return save(path_, disk);
}

void HdfFile::write_blocks(const Descriptor& file, const HardDisk::Blocks& blocks) {
    for (const auto& [number, block] : blocks) {
        const u32 sector = number * HardDisk::block_sectors;
        if (!copied_origin_ && !overwritten_.contains(number)) {
            Bytes first_contents(block->size());
            read_as_now(sector, first_contents);
            overwritten_.emplace(number, std::move(first_contents));
        }
        committed_[number] = nullptr;
        write_at(file, header_.offset_of(sector), *block, path_);
    }
    if (::fdatasync(file.get()) != 0)
        throw_hdf_error(path_, "write");
}

void HdfFile::read(u32 sector, std::span<u8> into) const {
    const auto kept = overwritten_.find(sector / HardDisk::block_sectors);
    if (kept == overwritten_.end())
        return read_as_now(sector, into);
    std::copy_n(&kept->second[sector % HardDisk::block_sectors * hdf::sector_size], into.size(),
                into.begin());
}

void HdfFile::read_as_now(u32 sector, std::span<u8> into) const {
    if (::pread(file_.get(), into.data(), into.size(),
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
