// One entry point for each question, whichever algorithm answers it.
#pragma once

#include "decomp/dc.hpp"
#include "decomp/independence.hpp"

namespace ltlsplit::core {

enum class Algorithm : std::uint8_t { Auto, Ndc, Dc };

Decomposition decompose(const Specification& spec, Algorithm algorithm,
                        const Environment& environment);

IndependenceResult is_independent(const Specification& spec, const Variables& V,
                                  Algorithm algorithm, const Environment& environment);

}  // namespace ltlsplit::core
