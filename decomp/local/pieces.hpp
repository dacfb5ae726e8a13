// The pieces of φ, indexed by their variables, so that a neighbourhood costs only its own size.
//
// The pieces are those of a ConjunctTree that opens only assumptions about the inputs. Two traces
// on the same inputs, and so their join, then have the same scopes in force. The conjuncts of those
// assumptions are listed too, after the tree's own pieces.
//
// Tests: tests/decomp/locality_test.cpp; the properties in proptests/properties/locality.cpp.
#pragma once

#include <array>

#include "decomp/conjunct_tree.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::core {

class Pieces {
 public:
  struct Entry {
    Formula formula;
    /// Of the scopes that assume the same, the first.
    std::size_t scope = 0;
    bool is_assumed = false;
    /// The outputs come first.
    Variables variables;
    Variables outputs;
  };
  using Numbers = std::vector<std::size_t>;

  explicit Pieces(const Specification& spec);

  const ConjunctTree& tree() const { return tree_; }
  std::size_t size() const { return entries_.size(); }
  const Entry& operator[](std::size_t piece) const { return entries_[piece]; }
  /// All that is assumed in a scope.
  Formula assumed_in(std::size_t scope) const { return assumed_[scope]; }
  /// The first scope in which that is `assumed`; 0 if there is none.
  std::size_t scope_assuming(Formula assumed) const;
  /// The scopes whose pieces hold wherever this one is in force, from the outermost to itself.
  Numbers path_to(std::size_t scope) const;

  /// Those with the fewest outputs, and then the fewest variables, come first.
  const Numbers& mentioning(Formula variable) const;
  /// In order.
  Numbers mentioning(const Variables& variables) const;

  std::vector<Formula> formulas(const Numbers& pieces) const;

  using Filter = std::function<bool(std::size_t)>;
  /// The sizes of neighbourhood that are worth trying, in turn.
  static constexpr std::array<std::size_t, 2> kNeighbourhoods{8, 32};
  /// Up to `most` other small pieces near `f` that hold wherever the scope is in force.
  Numbers near(Formula f, std::size_t scope, std::size_t most, const Filter& may_take = {}) const;
  /// The piece, and then those near it.
  Numbers around(std::size_t piece, std::size_t most, const Filter& may_take = {}) const {
    return Numbers{piece} + near(entries_[piece].formula, entries_[piece].scope, most, may_take);
  }

  /// For each scope, whether the trace meets its assumptions.
  std::vector<bool> scopes_in_force(const Lasso& trace) const;

 private:
  std::size_t first_alike(std::size_t scope) const { return scope_assuming(assumed_[scope]); }

  ConjunctTree tree_;
  std::vector<Entry> entries_;
  std::vector<Formula> assumed_;
  std::unordered_map<Formula, std::size_t> first_assuming_;
  std::unordered_map<Formula, Numbers> mentioning_;
  Numbers none_;
};

/// Replaces variables by numbered ones, in the order in which it meets them. Neighbourhoods that
/// differ only in their names then become the same formulas, and one answer serves for all.
class NeutralNames {
 public:
  Formula of(Formula f);
  /// For a formula over the numbered variables.
  Formula original(Formula f) const;
  /// Each variable that was met, with its number.
  const std::vector<std::pair<Formula, Formula>>& met() const { return met_; }

 private:
  Substitution neutral_;
  std::vector<std::pair<Formula, Formula>> met_;
};

/// A neighbourhood under neutral names: its pieces, and the group of each variable.
using NeighbourhoodKey = std::pair<std::vector<Formula>, std::vector<Group>>;

}  // namespace ltlsplit::core
