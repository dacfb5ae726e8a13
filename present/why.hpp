// What --why adds to an answer.
#pragma once

#include "decomp/why/bonds.hpp"
#include "decomp/why/core.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {

/// `answer` is that of `sat`.
std::string with_core(const std::string& answer, const Core& core, const Style& style);

/// `answer` is that of `decompose`, with these blocks.
std::string with_bonds(const std::string& answer, const Partition& blocks,
                       const std::vector<std::vector<Bond>>& bonds, const Style& style);

}  // namespace ltlsplit::core
