// The answer of `split`. It is made as JSON, which owns all of its text and so can serve as the
// watchdog's last words; the terminal form is read off that.
#pragma once

#include <map>

#include "apps/cli/json.hpp"
#include "decomp/split/split.hpp"

namespace ltlsplit::cli {

/// The HOA text for each block of a merged part; empty if the automaton is too large.
using BlockAutomata = std::map<Variables, std::string>;

/// The keys "status", "inputs", "outputs", "semantics", "equivalence", "parts" and, after a limit,
/// "stopped".
Json split_json(const Specification& spec, const Split& split, const BlockAutomata& automata = {});

Report split_report(const Json& answer, bool as_json);

}  // namespace ltlsplit::cli
