// What the tests of the readers share.
#pragma once

#include <gtest/gtest.h>

#include "ltl/errors.hpp"
#include "ltl/io/reader.hpp"
#include "ltl/io/text/join.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {

/// What reading a text gave, as text.
struct Reading {
  std::string formula, inputs, outputs, error;
  std::vector<std::string> warnings;
  Semantics semantics = Semantics::Mealy;
};

inline ReadOptions without_lists(Syntax syntax = Syntax::Default) {
  ReadOptions options;
  options.needs_directions = false;
  options.syntax = syntax;
  return options;
}

inline Reading reading_of(const std::string& bytes, const ReadOptions& options = without_lists(),
                          const std::string& name = "spec") {
  FormulaStore store;
  Reading reading;
  try {
    const Specification spec = read_specification(store, {name, bytes}, options, reading.warnings);
    reading.inputs = joined(spec.inputs, " ", &Formula::name);
    reading.outputs = joined(spec.outputs, " ", &Formula::name);
    reading.semantics = spec.semantics;
    reading.formula = to_string(spec.formula);
  } catch (const InputError& error) {
    reading.error = error.what();
  }
  return reading;
}

/// The message of the InputError that `action` throws; empty if it throws none.
template <class Action>
std::string refusal_of(Action action) {
  try {
    action();
  } catch (const InputError& error) {
    return error.what();
  }
  return "";
}

inline testing::AssertionResult says(const std::string& message, std::string_view part) {
  if (message.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no \"" << part << "\" in \"" << message << '"';
}

/// Each text, with what is expected of it.
using TextCases = std::vector<std::pair<std::string, std::string>>;

inline void expect_read_as(const TextCases& cases, Syntax syntax = Syntax::Default) {
  for (const auto& [text, expected] : cases) {
    const Reading reading = reading_of(text, without_lists(syntax));
    EXPECT_EQ(reading.formula, expected) << text << '\n' << reading.error;
  }
}

inline testing::AssertionResult warns(const std::string& text, std::string_view part) {
  return says(joined(reading_of(text).warnings, "\n"), part);
}

inline std::string tlsf_file(const std::string& main, const std::string& global = "",
                             const std::string& semantics = "Mealy") {
  return "INFO { TITLE: \"t\" DESCRIPTION: \"d\" SEMANTICS: " + semantics + " TARGET: Mealy }\n" +
         "GLOBAL { " + global + " }\nMAIN { " + main + " }\n";
}

/// One guarantee over the signals a, b, c and the bus x[3], with the parameter n = 3.
inline std::string tlsf_guarantee(const std::string& entry, const std::string& definitions = "") {
  return tlsf_file("INPUTS { a; x[n] } OUTPUTS { b; c } GUARANTEE { " + entry + " }",
                   "PARAMETERS { n = 3 } DEFINITIONS { " + definitions + " }");
}

}  // namespace ltlsplit::core
