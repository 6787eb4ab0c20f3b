#pragma once

#include "components/media/disk/disk.hpp"

/// The disk image formats. A decoder throws on a damaged file; an encoder
/// throws, naming what would be lost, on a disk that its format cannot hold.
namespace wirewrap {

bool is_vz_image(ByteView contents);
Disk decode_vz_image(ByteView contents);
Bytes encode_vz_image(const Disk& disk);

bool is_mgt(ByteView contents);
Disk decode_mgt(ByteView contents);
Bytes encode_mgt(const Disk& disk);

bool is_sad(ByteView contents);
Disk decode_sad(ByteView contents);
Bytes encode_sad(const Disk& disk);

bool is_edsk(ByteView contents);
Disk decode_edsk(ByteView contents);
/// Whatever has not changed is copied from `original`, if there is one, with details that a Disk
/// does not keep.
Bytes encode_edsk(const Disk& disk, ByteView original = {});

Disk decode_sbt(ByteView contents);

bool is_raw_disk(ByteView contents);
/// As Disk::encoding(), without decoding the tracks. Throws if the version is unknown.
Encoding raw_disk_encoding(ByteView contents);
Disk decode_raw_disk(ByteView contents);
Bytes encode_raw_disk(const Disk& disk);

/// Formatted and empty: 40 tracks of 16 sectors, and 2 sides of 80 tracks of 10 sectors.
Disk blank_vz_disk();
Disk blank_sam_disk();

} // namespace wirewrap
