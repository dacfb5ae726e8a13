// Sub-specifications: one formula for each block, to be synthesised alone.
//
// Idea: where the syntax already separates the blocks, the conjuncts are dealt out
// (construction.hpp). Where many pieces cross, each is first rewritten from its neighbours
// (untie.hpp). If some still cross, heuristics propose a formula for each block (localise.hpp), and
// the model checker compares their conjunction with φ (proof.hpp). If a conjunct of φ does not
// follow, what is redundant or constant is cut out of φ (redundancy.hpp, constants.hpp), or else
// that conjunct's blocks are merged, and the search starts again. Each merged block gets one more
// chance to stand alone. At the end the parts are shortened and tidied (shorten.hpp, tidy.hpp).
//
// Guarantee: the parts share no output and their conjunction is equivalent to φ, even if the work
// is stopped. So φ is realizable exactly when every part is.
//
// Tests: tests/decomp/split_test.cpp; the properties "parts" and "interrupted-split".
#pragma once

#include "decomp/dc.hpp"

namespace ltlsplit::core {

struct Part {
  /// Its inputs are those that its formula mentions.
  Specification spec;
  /// The blocks that make up its outputs. Several, if no formulas were found for them one by one.
  Partition blocks;
  /// If there are several, the outputs that hold them together.
  Variables tied_by = {};

  bool merged() const { return blocks.size() > 1; }
};

/// How the conjunction of the parts is known to be equivalent to φ.
enum class Equivalence : std::uint8_t { ByConstruction, ByProof };

struct Split {
  /// Minimal: one part for each block of the finest partition. Unsatisfiable: one part, `false`.
  Status status = Status::Independent;
  /// In the order of the outputs, and never empty: φ without outputs is its own part.
  std::vector<Part> parts;
  Equivalence equivalence = Equivalence::ByConstruction;
  /// Why the decomposition or the search for formulas stopped early; empty if neither did.
  std::string stopped;
};

/// A limit ends the search, and is reported in the result.
Split split(const Specification& spec, const Decomposition& decomposition,
            const Environment& environment);

/// What the syntax alone gives. It needs no solver and no budget.
Split split_by_syntax(const Specification& spec, const Decomposition& decomposition);

}  // namespace ltlsplit::core
