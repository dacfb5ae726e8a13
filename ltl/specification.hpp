#pragma once

#include <optional>

#include "ltl/places.hpp"

namespace ltlsplit::core {

/// Whether the system sees the inputs of a step before it chooses that step's outputs. This does
/// not affect independence; it is kept for the synthesis tool that reads our output.
enum class Semantics : std::uint8_t { Mealy, Moore };

/// The paper's φ(I, O). Every variable of the formula is in exactly one of the two lists; a list
/// may also hold variables that the formula never mentions.
struct Specification {
  Formula formula;
  Variables inputs;
  Variables outputs;
  Semantics semantics = Semantics::Mealy;
  /// The kind of machine to build, where TLSF names one.
  std::optional<Semantics> target = {};
  /// If the reader was asked to keep them.
  std::shared_ptr<const Places> places = {};

  /// The inputs, then the outputs.
  Variables variables() const {
    Variables all = inputs;
    all.insert(all.end(), outputs.begin(), outputs.end());
    return all;
  }
};

}  // namespace ltlsplit::core
