#pragma once

#include "present/text.hpp"
#include "proptests/generators/generators.hpp"

namespace ltlsplit::core {

/// A specification of `generate`, numbered from 1, whose planted sets are its blocks.
std::string exercise_answer(const Generated& exercise, std::uint64_t number, bool with_blocks,
                            const Style& style);

}  // namespace ltlsplit::core
