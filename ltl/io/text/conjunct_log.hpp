// Notes where the conjuncts stand while a formula is parsed, from the operands up.
//
// Each operand is noted. An operator other than &, -> and G then strikes out what is inside it.
#pragma once

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/places.hpp"

namespace ltlsplit::core {

class ConjunctLog {
 public:
  /// Operands come before their operator, and from left to right.
  void note(Formula f, std::size_t begin);
  /// `f` has just been built from operands that start at `begin`, and the second at `second`.
  void apply(Formula f, std::size_t begin, std::size_t second);
  /// All that is noted from `begin` on.
  void assume_from(std::size_t begin);
  /// Of two places of one conjunct, the first counts.
  void add_to(Places& places, const Text& text) const;

 private:
  struct Entry {
    Formula formula;
    std::size_t begin;
    bool is_assumed = false;
    bool in_implication = false;
  };

  std::vector<Entry>::iterator first_from(std::size_t begin);

  /// Sorted by `begin`.
  std::vector<Entry> entries_;
};

}  // namespace ltlsplit::core
