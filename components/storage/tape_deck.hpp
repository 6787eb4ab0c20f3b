#pragma once

#include "components/core/bus_port.hpp"
#include "components/core/signal.hpp"
#include "components/storage/cassette.hpp"

namespace wirewrap {

class PinProbe;

/// A cassette recorder on a machine with no motor control. It shares the reads of the address at
/// which its level is seen, and plays while the machine reads often and acts on what it reads.
/// A tape that is not protected records at its end, whenever the machine sends a signal.
class TapeDeck final : public MediaSlot, public BusPort {
public:
    enum class Mode : u8 { automatic, play, stop };

    static PartType declare();
    explicit TapeDeck(const PartContext& context);
    ~TapeDeck() override;

    /// Inserting a tape rewinds it and goes back to `automatic`.
    Mode mode() const { return mode_; }
    void set_mode(Mode mode);
    bool listening() const { return patience_ > 0; }

    TapeTime position() const;
    TapeTime length() const { return cassette_ ? cassette_->tape().length() : TapeTime{}; }
    void wind_to(TapeTime position);

    u8 read(u32 /*address*/) override {
        ++reads_;
        return 0xFF;
    }

    bool takes(const FileFormat& format) const override;
    SharedMedium decode(const MediaFile& file) const override;
    OpenedMedium open(const MediaFile& file, const std::filesystem::path& path) const override;
    SharedMedium unpack(ByteView packed) const override;
    SharedMedium blank() const override { return std::make_shared<Cassette>(Tape{}, formats()); }
    std::string_view extension() const override { return ".wav"; }
    SharedMedium medium() const override { return cassette_; }
    void restore(SharedMedium medium) override;
    void insert(SharedMedium medium) override;
    bool protects_old_media() const override { return true; }
    SlotActivity activity() const override;

    void finish_frame() override;
    void serialize(Archive& archive) override;
    void restored() override { cursor_ = {}; }

private:
    void update_motor();
    void halt();
    void play_pulse();
    void on_record_pin();
    void record_until_now(bool high);
    TapeTime tape_time(Time span) const;

    std::shared_ptr<const Cassette> cassette_;
    std::unique_ptr<PinProbe> probe_;
    Clock tape_clock_;
    TapeCursor cursor_;
    Output level_;
    Input record_{0, [this] { on_record_pin(); }};
    Event edge_{scheduler(), [this] { play_pulse(); }};
    Time started_;       // when the motor last started
    Cycles start_point_; // where the tape was then, or where it stands
    Time recorded_to_;
    Time last_signal_;
    u32 reads_ = 0;
    int patience_ = 0; // frames until the machine counts as no longer listening
    Mode mode_ = Mode::automatic;
    bool moving_ = false;
    bool recording_ = false;
};

} // namespace wirewrap
