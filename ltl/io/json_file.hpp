// Specifications in JSON: BoSy's, with assumptions and guarantees, and whatever ltlsplit prints
// with a formula in it.
#pragma once

#include "ltl/io/text/macros.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

struct JsonFile {
  std::vector<std::string> inputs = {}, outputs = {};
  std::vector<MadeText> assumptions = {}, guarantees = {};
  Semantics semantics = Semantics::Mealy;
  /// Whether it says which variables are inputs and outputs.
  bool declares = true;
};

/// Whether the text starts as a JSON object with a key does, and not as a name of BLACK's.
bool is_json_file(const Text& text, Syntax syntax);

/// Whether its first line is a whole object.
bool is_one_object_a_line(const Text& text);

/// Throws InputError.
JsonFile read_json_file(const Text& text, std::vector<std::string>& warnings);

}  // namespace ltlsplit::core
