#include "components/host/archive.hpp"

#include "components/core/byte_io.hpp"
#include "components/host/files.hpp"
#include "components/host/gzip.hpp"
#include "components/host/text.hpp"

#include <archive.h>
#include <archive_entry.h>
#include <array>
#include <clocale>
#include <memory>

namespace wirewrap {
namespace {

/// libarchive drops any name that the thread's locale cannot spell.
class Utf8Locale {
public:
    Utf8Locale() : utf8_(newlocale(LC_CTYPE_MASK, "C.UTF-8", nullptr)), old_(uselocale(utf8_)) {}
    Utf8Locale(const Utf8Locale&) = delete;
    Utf8Locale& operator=(const Utf8Locale&) = delete;
    ~Utf8Locale() {
        uselocale(old_);
        if (utf8_ != nullptr) {
            freelocale(utf8_);
        }
    }

private:
    locale_t utf8_;
    locale_t old_;
};

std::string archive_fault(archive* reader) {
    const char* cause = archive_error_string(reader);
    return fmt::format("it cannot be unpacked ({})",
                       cause != nullptr ? printable_text(cause) : "the archive is damaged");
}

std::string name_inside_gzip(std::string_view name) {
    name.remove_prefix(name.rfind('/') + 1);
    const std::string extension = extension_of(name);
    if (extension == ".gz" || extension == ".tgz") {
        name.remove_suffix(extension.size());
    }
    return printable_text(name);
}

/// Walks through the ordinary files of one zip, 7z or tar archive.
class ArchiveReader {
public:
    explicit ArchiveReader(const ArchiveSource& source)
        : reader_(archive_read_new(), archive_read_free) {
        constexpr std::size_t block_size = 16384;
        archive_read_support_format_zip(get());
        archive_read_support_format_7zip(get());
        archive_read_support_format_tar(get());
        if ((source.path.empty()
                 ? archive_read_open_memory(get(), source.bytes.data(), source.bytes.size())
                 : archive_read_open_filename(get(), source.path.c_str(), block_size)) <
            ARCHIVE_WARN) {
            throw Error("{}", archive_fault(get()));
        }
    }

    archive* get() const { return reader_.get(); }

    bool next() {
        const int result = archive_read_next_header(get(), &entry_);
        if (result < ARCHIVE_WARN) {
            throw Error("{}", archive_fault(get()));
        }
        return result != ARCHIVE_EOF;
    }

    bool is_file() const { return archive_entry_filetype(entry_) == AE_IFREG; }
    std::size_t size() const { return archive_entry_size(entry_); }

    /// A name that is not UTF-8 is in the code page of MS-DOS, as the zip format lays down.
    std::string name() const {
        constexpr std::size_t longest = 1000;
        const char* path = archive_entry_pathname(entry_);
        const std::string_view name = std::string_view(path != nullptr ? path : "unnamed");
        return printable_text(is_utf8(name) ? std::string(name.substr(0, longest))
                                            : decode_code_page(name.substr(0, longest), "CP437"));
    }

    /// Only a zip that states a member's packed size can pass it without unpacking it.
    bool seeks_past_member() const {
        return (archive_format(get()) & ARCHIVE_FORMAT_BASE_MASK) == ARCHIVE_FORMAT_ZIP &&
               archive_entry_size_is_set(entry_) != 0;
    }

private:
    std::unique_ptr<archive, int (*)(archive*)> reader_;
    archive_entry* entry_ = nullptr;
};

void check_collection_size(std::size_t entries) {
    if (entries > limits::collection_members) {
        throw LimitError("it holds more than {} files", limits::collection_members);
    }
}

/// Unpacks one archive and all within it, against one budget.
class Unpacker {
public:
    /// Given the names of the archives around a member, its own name there, and its size.
    using Filter = std::function<bool(const std::string&, const std::string&, std::size_t)>;

    Unpacker(Filter wanted, std::size_t may_pass_over)
        : wanted_(std::move(wanted)), passing_left_(may_pass_over) {}

    std::vector<ArchiveMember> run(const ArchiveSource& source) && {
        if (!is_gzip(source.bytes)) {
            unpack(source, "", 1);
        } else if (source.path.empty()) {
            unwrap(source.bytes, name_inside_gzip(source.name), "", 1);
        } else {
            unwrap(read_file(source.path), name_inside_gzip(source.name), "", 1);
        }
        return std::move(members_);
    }

private:
    /// `prefix` is what the names inside the member start with, should it be an archive.
    void add(ArchiveMember member, const std::string& prefix, int depth) {
        if (is_archive(member.contents)) {
            if (depth >= limits::archive_nesting) {
                throw LimitError("it nests archives more than {} deep", limits::archive_nesting);
            }
            try {
                if (is_gzip(member.contents)) {
                    unwrap(member.contents, member.name, prefix, depth + 1);
                } else {
                    unpack({{}, member.contents}, prefix, depth + 1);
                }
                return;
            } catch (const LimitError&) {
                throw;
            } catch (const Error& error) {
                member = {member.name, {}, error.what()};
            }
        }
        member.depth = depth;
        members_.push_back(std::move(member));
    }

    void unwrap(ByteView packed, const std::string& name, const std::string& prefix, int depth) {
        Bytes contents;
        try {
            contents = gunzip(packed, bytes_left_);
        } catch (const LimitError&) {
            throw_too_large();
        } catch (const Error&) {
            // Damaged data took time to unpack too, and deflate gains at most this much.
            constexpr std::size_t best_ratio = 1032;
            bytes_left_ -= std::min(bytes_left_, packed.size() * best_ratio);
            throw;
        }
        spend(contents.size());
        add({name, std::move(contents)}, prefix, depth);
    }

    void unpack(const ArchiveSource& source, const std::string& prefix, int depth) {
        for (ArchiveReader reader(source); reader.next();) {
            check_collection_size(++entries_);
            const std::string name = reader.name();
            if (!reader.is_file() || !wanted_(prefix, name, reader.size())) {
                pass_over(reader.seeks_past_member() ? 0 : reader.size());
                continue;
            }
            if (++unpacked_ > limits::archive_members) {
                throw LimitError("it holds more than {} files", limits::archive_members);
            }
            ArchiveMember member = read_member(reader.get(), reader.size());
            member.name = prefix + name;
            const std::string inner_prefix = member.name + "/";
            add(std::move(member), inner_prefix, depth);
        }
    }

    void pass_over(std::size_t size) {
        const std::size_t allowed = std::min(size, passing_left_);
        passing_left_ -= allowed;
        spend(size - allowed);
    }

    ArchiveMember read_member(archive* reader, std::size_t stated) {
        // Refuse on the stated size at once, but do not rely on it.
        spend(stated);
        ArchiveMember member;
        member.contents.reserve(stated);
        std::array<u8, 16384> chunk;
        while (const la_ssize_t count = archive_read_data(reader, chunk.data(), chunk.size())) {
            if (count < 0) {
                return {{}, {}, archive_fault(reader)};
            }
            if (member.contents.size() + count > stated) {
                spend(count);
            }
            append_bytes(member.contents, ByteView(chunk).first(count));
        }
        return member;
    }

    void spend(std::size_t size) {
        if (size > bytes_left_) {
            throw_too_large();
        }
        bytes_left_ -= size;
    }

    [[noreturn]] static void throw_too_large() {
        throw LimitError(
            "it unpacks to more than the limit of {} MB; unpack the file that you want",
            limits::unpacked_size / limits::megabyte);
    }

    Filter wanted_;
    std::size_t passing_left_;
    std::vector<ArchiveMember> members_;
    std::size_t bytes_left_ = limits::unpacked_size;
    std::size_t entries_ = 0;
    std::size_t unpacked_ = 0;
};

std::vector<ArchiveMember> list_members(const ArchiveSource& source,
                                        const std::function<bool(std::string_view)>& wanted) {
    std::vector<ArchiveMember> members;
    std::size_t entries = 0;
    for (ArchiveReader reader(source); reader.next();) {
        check_collection_size(++entries);
        if (std::string name = reader.name(); reader.is_file() && wanted(name)) {
            members.push_back({.name = std::move(name), .packed_size = reader.size()});
        }
    }
    return members;
}

bool fits_limits(std::span<const ArchiveMember> listed) {
    u64 total = 0;
    for (const ArchiveMember& member : listed) {
        total += std::min<u64>(member.packed_size.value_or(0), limits::unpacked_size + 1);
    }
    return total <= limits::unpacked_size && listed.size() <= limits::archive_members;
}

} // namespace

bool is_archive(ByteView contents) {
    constexpr std::size_t tar_signature_offset = 257;
    return is_gzip(contents) || has_signature(contents, "PK\x03\x04") ||
           has_signature(contents, "PK\x05\x06") || has_signature(contents, "7z\xBC\xAF\x27\x1C") ||
           has_signature(contents, {"ustar\0", 6}, tar_signature_offset) ||
           has_signature(contents, {"ustar  \0", 8}, tar_signature_offset);
}

std::vector<ArchiveMember> unpack_archive(ByteView contents, std::string_view name) {
    return unpack_archive(contents, name, {});
}

std::vector<ArchiveMember> unpack_archive(ByteView contents, std::string_view name,
                                          const MemberFilter& wanted) {
    const Utf8Locale locale;
    const auto filter = [&](const std::string&, const std::string& member, std::size_t size) {
        return !wanted || wanted(member, size);
    };
    return naming_file(printable_text(name), [&] {
        return Unpacker(filter, 0).run({name, contents});
    });
}

std::vector<ArchiveMember> unpack_collection(const ArchiveSource& source,
                                             const std::function<bool(std::string_view)>& wanted) {
    const Utf8Locale locale;
    const auto filter = [&](const std::string& prefix, const std::string& member, std::size_t) {
        return wanted(prefix + member);
    };
    return naming_file(printable_text(source.name), [&] {
        std::vector<ArchiveMember> listed;
        if (!is_gzip(source.bytes)) {
            listed = list_members(source, wanted);
        }
        if (listed.size() > 1 && !fits_limits(listed)) {
            return listed;
        }
        try {
            return Unpacker(filter, limits::passed_over_size).run(source);
        } catch (const LimitError&) {
            if (listed.size() <= 1) {
                throw;
            }
            return listed; // they are archives themselves
        }
    });
}

} // namespace wirewrap
