// The steps that prove sets of outputs independent.
//
// A set V is independent if, for any two models on the same inputs, the join that takes V from one
// and the rest from the other is a model. The regions partition the outputs, and the guarantee is
// that each is independent. They start as one, and are split only by independent sets, which are
// closed under intersection and complement.
// Tested by tests/check/rules_test.cpp and unsound_test.cpp, and against brute force in
// random_steps_test.cpp.
#pragma once

#include <vector>

#include "check/kernel.hpp"

namespace ltlsplit::check {

using Outputs = std::vector<Node>;

class Regions {
 public:
  Regions(Nodes& nodes, Kernel& kernel, Literal formula, Meter& meter);

  void same(Literal psi, Clause forward, Clause backward);
  void parts(const Literals& parts, const std::vector<Clause>& premises);
  void cut(const Outputs& v, const Outputs& s, Clause premise);
  void fixed(const Outputs& d, Clause premise);

  /// The specification's formula, or the equivalent one that `same` put in its place.
  Literal phi() const { return phi_; }
  /// In the order of the outputs.
  std::vector<Outputs> blocks() const;

 private:
  /// Has an entry for each node up to the last variable.
  using OutputSet = std::vector<bool>;

  OutputSet set_of(const Outputs& outputs) const;
  std::vector<Node> nodes_with_outputs(Literal root);
  Literal phi_with_copies(const OutputSet& copied);
  void split_by(const Outputs& independent);

  Nodes& nodes_;
  Kernel& kernel_;
  Meter& meter_;
  Outputs outputs_;
  std::vector<std::uint64_t> region_;  ///< for each output, by its node
  std::uint64_t last_region_ = 0;
  std::vector<bool> seen_;   ///< for each node; false between walks
  std::vector<Node> image_;  ///< for each node, what it became in the latest copy of phi
  Literal phi_;
  std::vector<Node> phi_nodes_;  ///< those that a copy can change
};

}  // namespace ltlsplit::check
