#pragma once

#include "components/media/tape/tape.hpp"
#include "components/storage/media_slot.hpp"

namespace wirewrap {

/// A tape in a deck.
class Cassette final : public Medium {
public:
    explicit Cassette(Tape tape = {}, SharedFormats formats = standard_formats())
        : tape_(std::move(tape)), formats_(std::move(formats)) {}

    const Tape& tape() const { return tape_; }
    Tape& tape() { return tape_; }

    std::size_t copy_size() const override { return tape_.size_in_bytes(); }
    Bytes pack() const override { return tape_.to_bytes(); }
    Bytes encode(std::string_view file_name) const override;
    MediumImage reencode(ByteView original, std::string_view file_name) const override;

private:
    Tape tape_;
    SharedFormats formats_;
};

} // namespace wirewrap
