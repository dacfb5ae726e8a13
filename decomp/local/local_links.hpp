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

  /// A loose piece links nothing.
  void pass_over(std::size_t piece) { together_[piece] = pieces_[piece].outputs.size(); }
  bool link_in_pieces(ModelPair models, Budget& budget);
  bool link_in_windows(const Lasso& model, Budget& budget);
  /// A model of `wanted` in which the last window that failed may succeed: the variables that are
  /// never thawed have values that allow a dependence there.
  std::optional<Lasso> model_for_failed_window(Formula wanted, std::uint64_t work, Budget& budget);

 private:
  struct Window {
    Variables thawed;
    std::shared_ptr<const Lasso> frozen;
    /// What the pieces that touch it must keep to.
    Formula touched;
  };

  bool crosses(std::size_t piece);
  bool crosses_without_hubs(std::size_t piece);
  bool is_hub(Formula variable) const { return pieces_.mentioning(variable).size() > most_pieces_; }
  Variables window_round(Formula output, std::size_t piece, std::size_t width);
  Formula touched_by(const Variables& thawed, const Lasso& frozen,
                     const std::vector<bool>& in_force) const;
  Variables open_outputs(const Variables& variables) const;
  bool link_in_window(const Window& window, Budget& budget);

  const Specification& spec_;
  const Pieces& pieces_;
  Bounds& bounds_;
  std::size_t width_;
  /// A variable in more pieces is a hub, and is never thawed: its window would be most of φ.
  std::size_t most_pieces_;
  const Groups outputs_{Partition{spec_.outputs}};
  Tour tour_{spec_.outputs.size()};
  /// For each piece, how many of its first outputs are known to share a class.
  std::vector<std::size_t> together_;
  std::optional<Window> failed_;
};

}  // namespace ltlsplit::core
