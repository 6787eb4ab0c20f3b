#pragma once

#include "components/core/memory.hpp"

namespace wirewrap {

class Ram : public Memory {
public:
    static PartType declare();
    explicit Ram(const PartContext& context);

    void serialize(Archive& archive) override { archive.field("bytes", bytes()); }
};

} // namespace wirewrap
