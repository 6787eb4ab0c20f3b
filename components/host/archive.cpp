#include "components/host/archive.hpp"

#include "components/host/gzip.hpp"
#include "components/host/text.hpp"
#include "components/media/byte_io.hpp"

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

/// Unpacks one archive and all within it, against one budget.
class Unpacker {
public:
    explicit Unpacker(const MemberFilter& wanted) : wanted_(wanted) {}

    std::vector<ArchiveMember> run(ByteView contents, std::string_view name) && {
        if (is_gzip(contents)) {
            unwrap(contents, name_inside_gzip(name), "", 1);
        } else {
            unpack(contents, "", 1);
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
                    unpack(member.contents, prefix, depth + 1);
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

    void unpack(ByteView contents, const std::string& prefix, int depth) {
        const std::unique_ptr<archive, int (*)(archive*)> reader(archive_read_new(),
                                                                 archive_read_free);
        archive_read_support_format_zip(reader.get());
        archive_read_support_format_7zip(reader.get());
        archive_read_support_format_tar(reader.get());
        if (archive_read_open_memory(reader.get(), contents.data(), contents.size()) <
            ARCHIVE_WARN) {
            throw Error("{}", archive_fault(reader.get()));
        }
        while (archive_entry* entry = next_file(reader.get())) {
            constexpr std::size_t longest_name = 1000;
            const char* path = archive_entry_pathname(entry);
            const std::string_view name = path != nullptr ? path : "unnamed";
            if (wanted_ && !wanted_(name, archive_entry_size(entry))) {
                spend(archive_entry_size(entry));
                continue;
            }
            ArchiveMember member = read_member(reader.get(), entry);
            member.name = prefix + printable_text(name.substr(0, longest_name));
            const std::string inner_prefix = member.name + "/";
            add(std::move(member), inner_prefix, depth);
        }
    }

    archive_entry* next_file(archive* reader) {
        while (true) {
            archive_entry* entry = nullptr;
            const int result = archive_read_next_header(reader, &entry);
            if (result == ARCHIVE_EOF) {
                return nullptr;
            }
            if (result < ARCHIVE_WARN) {
                throw Error("{}", archive_fault(reader));
            }
            if (++entries_ > limits::archive_members) {
                throw LimitError("it holds more than {} files", limits::archive_members);
            }
            if (archive_entry_filetype(entry) == AE_IFREG) {
                return entry;
            }
            // Even passing over an entry may mean unpacking it.
            spend(archive_entry_size(entry));
        }
    }

    ArchiveMember read_member(archive* reader, archive_entry* entry) {
        // Refuse on the stated size at once, but do not rely on it.
        const std::size_t stated = archive_entry_size(entry);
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

    const MemberFilter& wanted_;
    Utf8Locale locale_;
    std::vector<ArchiveMember> members_;
    std::size_t bytes_left_ = limits::unpacked_size;
    std::size_t entries_ = 0;
};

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
    return naming_file(printable_text(name), [&] { return Unpacker(wanted).run(contents, name); });
}

} // namespace wirewrap
