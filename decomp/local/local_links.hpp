// Independence from below, without a question about the whole formula.
//
// Idea: whole models are costly, so much is made of each. Given two, a piece on which they differ
// in just two classes links those if it is false on a join of them. Given one, thaw a window of a
// few variables and freeze the rest to it. Only the pieces that touch the window can then change
// their truth, so the shape search and the linker need only those.
//
// Guarantee: the traces of every link are models of all of φ. In a window each conjunct of an
// assumption keeps its truth, so the same scopes stay in force. A failure shows nothing.
//
// Tests: tests/decomp/locality_test.cpp; the properties "links-in-pieces" and "links-in-windows".
#pragma once

#include "decomp/auto/bounds.hpp"
#include "decomp/local/pieces.hpp"
#include "decomp/local/tour.hpp"

namespace ltlsplit::core {

/// Each function tells whether it linked anything, and throws LimitReached.
class LocalLinks {
 public:
  /// `width` is the number of variables in a window.
  LocalLinks(const Specification& spec, const Pieces& pieces, Bounds& bounds, std::size_t width);

  bool link_in_pieces(ModelPair models, Budget& budget);
  bool link_in_windows(const Lasso& model, Budget& budget);

 private:
  bool crosses(std::size_t piece);
  bool is_hub(Formula variable) const { return pieces_.mentioning(variable).size() > most_pieces_; }
  Variables window_round(Formula output, std::size_t piece);
  bool link_in_window(const Variables& thawed, const std::shared_ptr<const Lasso>& frozen,
                      const std::vector<bool>& in_force, Budget& budget);

  const Specification& spec_;
  const Pieces& pieces_;
  Bounds& bounds_;
  std::size_t width_;
  /// A variable in more pieces is never thawed: its window would be most of φ.
  std::size_t most_pieces_;
  const Groups outputs_{Partition{spec_.outputs}};
  Tour tour_{spec_.outputs.size()};
  /// For each piece, how many of its first outputs are known to share a class.
  std::vector<std::size_t> together_;
};

}  // namespace ltlsplit::core
