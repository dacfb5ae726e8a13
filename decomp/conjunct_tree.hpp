// A specification as its author laid it out: conjuncts, some of them under assumptions.
//
// Guarantee: φ is equivalent to the conjunction of its pieces, each under the assumptions of its
// scopes. `assemble` puts requirements back in the same layout.
//
// Tests: tests/decomp/split_test.cpp; the property "parts".
#pragma once

#include <functional>

#include "decomp/groups.hpp"

namespace ltlsplit::core {

/// A formula that holds at step 0, or at every step.
struct Statement {
  Formula body;
  bool always = false;

  Formula formula() const { return always ? G(body) : body; }
};

bool speaks_of_time(Formula f);

/// Statements that together say `f`.
std::vector<Statement> statements_of(Formula f);

/// The conclusion of an implication. Scope 0 is the whole formula, and assumes nothing.
struct Scope {
  std::size_t parent = 0;
  Formula implication;
  Formula assumption;
  /// The number of pieces before it.
  std::size_t place = 0;
};

struct Piece {
  Statement says;
  std::size_t scope = 0;
  /// The user's conjunct that it comes from. G(a & b) has two pieces.
  Formula conjunct;
  std::size_t pieces_in_conjunct = 1;
};

/// One conjunct of a part.
struct Requirement {
  enum class Origin : std::uint8_t {
    Kept,       ///< A piece as it is.
    Rewritten,  ///< A piece without its foreign outputs.
    Derived,    ///< A consequence of several pieces.
    Guessed,    ///< A weakened piece, which may be of no use.
  };

  Statement says;
  Origin origin = Origin::Kept;
  Group group = kNoGroup;
  std::size_t scope = 0;
  /// The piece that gave rise to it.
  std::size_t place = 0;
};

class ConjunctTree {
 public:
  using Opens = std::function<bool(Formula implication)>;

  /// An implication that `opens` refuses stays one piece.
  explicit ConjunctTree(Formula phi, const Opens& opens = speaks_of_time);

  /// A scope comes after its parent.
  const std::vector<Scope>& scopes() const { return scopes_; }
  /// From left to right.
  const std::vector<Piece>& pieces() const { return pieces_; }
  /// The scopes round this one, from scope 0 down to itself.
  std::vector<std::size_t> path_to(std::size_t scope) const;
  /// The conjunction of all that is assumed there.
  Formula assumed_in(std::size_t scope) const;

  /// The conjunction of the requirements, with `assumption(scope)` in front of each scope's.
  Formula assemble(std::vector<Requirement> requirements,
                   const std::function<Formula(std::size_t)>& assumption) const;

 private:
  void add(Formula f, std::size_t scope, std::size_t depth, const Opens& opens);
  Formula rejoined(std::span<const Requirement> run) const;

  FormulaStore& store_;
  std::vector<Scope> scopes_;
  std::vector<Piece> pieces_;
};

/// The requirements of each group. One that mentions no output goes where its neighbour goes.
std::vector<std::vector<Requirement>> deal_out(std::vector<Requirement> requirements,
                                               std::size_t groups);

}  // namespace ltlsplit::core
