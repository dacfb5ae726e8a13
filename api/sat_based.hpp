// All that this layer uses of the folders fast/, auto/, split/ and proof/, which a build without
// CaDiCaL leaves out.
#pragma once

#include <memory>

#include "decomp/independence.hpp"
#include "decomp/proof/certificate.hpp"
#include "decomp/split/block_automaton.hpp"
#include "decomp/split/split.hpp"

namespace ltlsplit::core {

struct SatBased {
  std::unique_ptr<ModelChecker> (*make_checker)(bool keeps_trails);
  Decomposition (*decompose)(const Specification&, const Environment&);
  decltype(&test_independence) test;
  decltype(&core::split) split;
  decltype(&core::split_by_syntax) split_by_syntax;
  decltype(&core::block_automaton) block_automaton;
  decltype(&core::write_certificate) write_certificate;
};

bool has_sat_based_code();
/// If this build has none, throws an InputError which says that `user` needs it.
SatBased sat_based(const std::string& user);

}  // namespace ltlsplit::core
