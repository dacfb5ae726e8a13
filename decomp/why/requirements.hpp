// The requirements of a specification as its author would count them, each with its place.
//
// They are the conjuncts, also those under assumptions, and the conjuncts of those assumptions.
// G(a & b) is two only if `a` and `b` stand on different lines, as invariants do in TLSF.
//
// Tests: tests/program/test_why.py.
#pragma once

#include "decomp/conjunct_tree.hpp"

namespace ltlsplit::core {

struct WrittenRequirement {
  Formula formula;
  Place place;
  bool is_assumed = false;
  /// In which it stands, or which it is assumed for.
  std::size_t scope = 0;
};

/// Which implications are taken apart.
enum class Implications : std::uint8_t {
  None,
  /// Those that the format has made, and one that is the whole formula.
  Contracts,
};

struct WrittenRequirements {
  WrittenRequirements(const Specification& spec, Implications opened);

  ConjunctTree tree;
  /// The assumptions come first.
  std::vector<WrittenRequirement> all;
};

}  // namespace ltlsplit::core
