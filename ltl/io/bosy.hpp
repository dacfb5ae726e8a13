// BoSy's specifications: a JSON object of inputs, outputs, assumptions and guarantees.
#pragma once

#include "ltl/io/text/macros.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

struct BosyFile {
  std::vector<std::string> inputs, outputs;
  std::vector<MadeText> assumptions, guarantees;
  Semantics semantics = Semantics::Mealy;
};

/// Whether the text starts as a JSON object with a key does, and not as a name of BLACK's.
bool is_bosy(const Text& text, Syntax syntax);

/// Throws InputError.
BosyFile read_bosy(const Text& text, std::vector<std::string>& warnings);

}  // namespace ltlsplit::core
