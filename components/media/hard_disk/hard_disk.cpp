#include "components/media/hard_disk/hard_disk.hpp"

#include "components/core/byte_io.hpp"
#include "components/core/limits.hpp"

#include <algorithm>

namespace wirewrap {

namespace {

bool is_all_zeros(ByteView bytes) {
    return std::ranges::all_of(bytes, [](u8 byte) { return byte == 0; });
}

} // namespace

std::size_t HardDisk::size_of(u32 block) const {
    return std::min(block_sectors, header_.sector_count() - block * block_sectors) *
           hdf::sector_size;
}

Bytes HardDisk::first_contents(u32 block) const {
    Bytes data(size_of(block));
    if (origin_)
        origin_->read(block * block_sectors, data);
    return data;
}

void HardDisk::read(u32 sector, hdf::Sector& into) const {
    if (const auto block = written_.find(sector / block_sectors); block != written_.end())
        std::copy_n(&block->second->at(sector % block_sectors * hdf::sector_size), into.size(),
                    into.begin());
    else if (origin_)
        origin_->read(sector, into);
    else
        into.fill(0);
}

void HardDisk::write(u32 sector, const hdf::Sector& data) {
    const u32 number = sector / block_sectors;
    if (!written_.contains(number))
        set_block(number, first_contents(number));
    std::shared_ptr<Bytes>& block = written_[number];
    if (block.use_count() > 1)
        block = std::make_shared<Bytes>(*block);
    std::ranges::copy(data, &block->at(sector % block_sectors * hdf::sector_size));
}

void HardDisk::set_block(u32 number, Bytes data) {
    if (number >= block_count() || data.size() != size_of(number))
        throw Error("it has a block that does not fit the hard disk");
    written_[number] = std::make_shared<Bytes>(std::move(data));
}

void HardDisk::for_each_used_block(const std::function<void(u32, ByteView)>& visit) const {
    const auto next_from = [&](u32 block) {
        const auto written = written_.lower_bound(block);
        return std::min(written != written_.end() ? written->first : block_count(),
                        origin_ ? origin_->next_used(block) : block_count());
    };
    for (u32 number = next_from(0); number < block_count(); number = next_from(number + 1)) {
        const auto written = written_.find(number);
        const Bytes data = written != written_.end() ? *written->second : first_contents(number);
        if (!is_all_zeros(data))
            visit(number, data);
    }
}

HardDisk HardDisk::decode(ByteView contents) {
    return decode(contents, hdf::Header(contents, contents.size()));
}

HardDisk HardDisk::decode(ByteView contents, hdf::Header header) {
    HardDisk disk(std::move(header));
    for (u32 block = 0; block < disk.block_count(); ++block) {
        const ByteView data =
            contents.subspan(disk.header_.offset_of(block * block_sectors), disk.size_of(block));
        if (!is_all_zeros(data))
            disk.set_block(block, to_bytes(data));
    }
    return disk;
}

Bytes HardDisk::encode() const {
    if (header_.file_size() > limits::file_size)
        throw LimitError("a hard disk of over {} MB can be kept only as a plain .hdf file",
                         limits::file_size / limits::megabyte);
    Bytes contents = header_.bytes();
    contents.resize(header_.file_size());
    for_each_used_block([&](u32 number, ByteView data) {
        std::ranges::copy(data, &contents[header_.offset_of(number * block_sectors)]);
    });
    return contents;
}

HardDisk HardDisk::unpack(ByteView packed) {
    ByteReader reader(packed);
    const u64 sector_count = reader.number(4);
    const ByteView header = reader.take(reader.word());
    const u64 file_size = header.size() + sector_count * hdf::sector_size;
    HardDisk disk(header.empty() ? hdf::Header::raw(file_size) : hdf::Header(header, file_size));
    apply_block_records(reader.take(reader.remaining()), disk);
    return disk;
}

Bytes HardDisk::pack() const {
    constexpr std::size_t most_in_use = limits::unpacked_size / 2;
    Bytes packed;
    append_little_endian(packed, header_.sector_count(), 4);
    append_little_endian(packed, header_.bytes().size(), 2);
    append_bytes(packed, header_.bytes());
    std::size_t in_use = 0;
    for_each_used_block([&](u32 number, ByteView data) {
        in_use += data.size();
        if (in_use > most_in_use)
            throw LimitError(
                "a state cannot hold a hard disk with over {} MB in use; eject it first",
                most_in_use / limits::megabyte);
        append_block_record(packed, number, data);
    });
    return packed;
}

void append_block_record(Bytes& records, u32 number, ByteView data) {
    append_little_endian(records, number, 4);
    append_little_endian(records, data.size(), 4);
    append_bytes(records, data);
}

void apply_block_records(ByteView records, HardDisk& disk) {
    for (ByteReader reader(records); !reader.at_end();) {
        const u32 number = reader.number(4);
        disk.set_block(number, to_bytes(reader.take(reader.number(4))));
    }
}

} // namespace wirewrap
