// Sets of lassos of one shape, with the paper's projection and join.
//
// Idea: a lasso of a given shape is a number with one bit for each variable at each position. So
// all of them can be listed, a set is a table of truth values, and projection is a bit mask.
//
// Guarantee: exact inside the shape, by enumeration and the evaluator alone, with no automaton and
// no projection formula. A set that is dependent in a shape is dependent. The converse is false.
//
// Source: the paper's Definitions 5 to 8. Tests: tests/proptests/traces_test.cpp; the property
// "lemma-3".
#pragma once

#include <optional>

#include "decomp/partition.hpp"
#include "ltl/budget.hpp"

namespace ltlsplit::core {

/// Variables times steps, where thousands of trials must be quick.
constexpr std::size_t kBitsInTrials = 12;

/// The length of the longest shape whose lassos are few enough to list; 0 if there is none.
std::size_t longest_listable(const Specification& spec, std::size_t most_bits = kBitsInTrials);

class ShapeSet {
 public:
  /// Σ_φ inside the shape. Throws LimitReached, also if the shape is too long to list.
  static ShapeSet models(const Specification& spec, Shape shape, Budget& budget,
                         std::size_t most_bits = kBitsInTrials);

  std::vector<Lasso> traces() const;
  /// The first member from `position` on, which it moves past that member. Start at 0.
  std::optional<Lasso> next(std::size_t& position) const;
  /// Whether the trace is a member, in whatever shape it is written.
  bool has(const Lasso& trace) const;
  std::size_t size() const;
  bool empty() const;
  bool operator==(const ShapeSet&) const = default;

  /// Σ↾V, which always keeps the inputs.
  friend ShapeSet project(const ShapeSet& sigma, const Variables& V);
  /// Σ₁ ⋈ Σ₂, for sets of one shape that stem from the same inputs and outputs.
  friend ShapeSet join(const ShapeSet& first, const ShapeSet& second);
  friend bool is_subset(const ShapeSet& small, const ShapeSet& large);

  /// Join-independence: (Σ↾V) ⋈ (Σ↾V̄) = Σ.
  bool independent(const Variables& V) const { return recombined(V) == *this; }
  /// Three traces that show V to be dependent, if it is.
  std::optional<Dependence> dependence(const Variables& V) const;

 private:
  using Code = std::size_t;

  ShapeSet(Variables inputs, Variables outputs, Shape shape);
  ShapeSet emptied(Code columns) const;
  ShapeSet recombined(const Variables& V) const;
  Formula variable(std::size_t bit) const;
  Code columns_of(const Variables& V) const;
  Lasso decode(Code code) const;

  Variables inputs_;
  Variables outputs_;
  Shape shape_;
  /// The bits that the set speaks of. The others are 0 in every member.
  Code columns_;
  std::vector<bool> members_;
};

}  // namespace ltlsplit::core
