// Independence from above, one piece at a time.
//
// Idea: a piece that mentions several classes may only seem to tie them. Take a few pieces near it
// as premises, and ask whether two traces that satisfy those can have a join that violates it. If
// not, for any way of taking its classes from the two, the piece is loose: it connects only the
// outputs within each class.
//
// Guarantee: the sets that no piece connects are independent. Models of φ satisfy the premises, so
// each piece holds on their join. A counterexample shows nothing, as it may not extend to models.
//
// Tests: tests/decomp/locality_test.cpp; the property "loose-pieces".
#pragma once

#include <map>

#include "decomp/auto/bounds.hpp"
#include "decomp/dc.hpp"
#include "decomp/local/pieces.hpp"
#include "decomp/local/tour.hpp"

namespace ltlsplit::core {

/// The first of `premises` is the piece. Unsatisfiable if that holds on the join: the unprimed
/// outputs. The two traces are those with `left` and with `right` primed.
Formula loose_query(const std::vector<Formula>& premises, const Substitution& left,
                    const Substitution& right);

/// The outputs, grouped by the pieces that connect them, by syntax or as far as they are loose.
Partition connected_outputs(const Specification& spec, const Pieces& pieces,
                            const std::vector<LoosePiece>& loose);

class LoosePieces {
 public:
  LoosePieces(const Specification& spec, const Pieces& pieces, Bounds& bounds)
      : spec_(spec), pieces_(pieces), bounds_(bounds), classes_tried_(pieces.size()) {}

  /// Tries the pieces whose classes have changed, and refines the bounds. Whether any was loose.
  bool loosen(const Environment& environment);
  const std::vector<LoosePiece>& found() const { return found_; }

 private:
  Outcome try_piece(std::size_t piece, const Environment& environment);
  bool is_loose(const LoosePiece& candidate, const Environment& environment);

  const Specification& spec_;
  const Pieces& pieces_;
  Bounds& bounds_;
  Tour tour_{pieces_.size()};
  /// For each piece, the number of its classes when it was last tried; 1 if it needs no more tries.
  std::vector<std::size_t> classes_tried_;
  std::map<NeighbourhoodKey, bool> answers_;
  std::vector<LoosePiece> found_;
};

}  // namespace ltlsplit::core
