// Reads the Hanoi Omega-Automata format, version 1.
//
// Any acceptance condition is read, on states or edges (acceptance.hpp). Labels may be on states or
// edges, explicit or implicit, with aliases. There may be any number of initial states.
//
// Guarantee: the result has the language that the text describes. Alternation is refused
// by name. Memory is bounded, and nothing recurses.
//
// Source: Babiak et al., "The Hanoi Omega-Automata format" (2015). Tests:
// tests/automata/hoa_reader_test.cpp.
#pragma once

#include "automata/automaton.hpp"
#include "ltl/budget.hpp"
#include "ltl/io/text/diagnostics.hpp"

namespace ltlsplit::core {

/// Roughly the machine words that an automaton may take once its labels are multiplied out.
constexpr std::uint64_t kMaxAutomatonWork = std::uint64_t{1} << 25U;

/// Runs a reader of automata within that work, and reports more as bad input.
template <class Reader>
Automaton read_bounded(FormulaStore& store, const Text& text, Budget& budget) {
  Budget bounded(budget, kMaxAutomatonWork);
  Reader reader(store, text, bounded);
  try {
    return reader.read();
  } catch (const LimitReached&) {
    budget.check();
    text.fail(reader.offset(), "the automaton is too large once its labels are multiplied out");
  }
}

/// The text holds exactly one automaton, whose propositions become variables of `store`.
/// Throws InputError with line and column, and LimitReached.
Automaton read_hoa(FormulaStore& store, const Text& text, Budget& budget);

}  // namespace ltlsplit::core
