#pragma once

#include "decomp/dc.hpp"

namespace ltlsplit::core {

/// The default algorithm (auto/), or one of the paper's two (dc.hpp).
enum class Algorithm : std::uint8_t { Auto, Ndc, Dc };

}  // namespace ltlsplit::core
