#include "components/storage/media_slot.hpp"

#include "components/media/formats/format_registry.hpp"

namespace wirewrap {

SharedFormats standard_formats() {
    return {SharedFormats(), &FormatRegistry::standard()};
}

} // namespace wirewrap
