// Moves both bounds of a large formula by questions about a few pieces at a time.
//
// Idea: loose pieces lower the upper bound (loose_pieces.hpp), and windows in a model raise the
// lower one (local_links.hpp). Both are tried at the start, and again when a question about the
// whole formula has brought new models. Each time that this gains nothing, the pause doubles.
//
// Guarantee: the bounds stay true. What is left open is for the questions about the whole.
//
// Tests: tests/decomp/locality_test.cpp; the property "auto-agrees".
#pragma once

#include "decomp/local/local_links.hpp"
#include "decomp/local/loose_pieces.hpp"

namespace ltlsplit::core {

/// Everything here throws LimitReached and GaveUp.
class Locality {
 public:
  Locality(const Specification& spec, Bounds& bounds, std::size_t window_width,
           const Environment& environment)
      : spec_(spec),
        bounds_(bounds),
        environment_(environment),
        pieces_(spec),
        links_(spec, pieces_, bounds, window_width),
        loose_(spec, pieces_, bounds) {}

  /// A question about the whole may take `work`. Returns a model of φ, if it came across one.
  std::optional<Lasso> start(std::uint64_t work);
  /// Each tells whether a bound has moved.
  bool loosen();
  bool link_in_pieces(const ModelPair& models) {
    return links_.link_in_pieces(models, environment_.budget);
  }
  void go_on_from(const ModelPair& models);

  const std::vector<LoosePiece>& loose() const { return loose_.found(); }

 private:
  bool link_in_windows(const Lasso& model);

  const Specification& spec_;
  Bounds& bounds_;
  const Environment environment_;
  const Pieces pieces_;
  LocalLinks links_;
  LoosePieces loose_;
  std::size_t pause_ = 0;
  std::size_t passed_over_ = 0;
};

}  // namespace ltlsplit::core
