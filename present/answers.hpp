// The answer to each question, from its typed result. docs/commands.md gives the keys of the JSON.
#pragma once

#include "automata/compare.hpp"
#include "decomp/verify.hpp"
#include "present/trace_table.hpp"

namespace ltlsplit::core {

/// What a decomposition shows beside its blocks.
struct Details {
  bool traces = false;
  bool stats = false;
};

/// Without `details.traces` it reads only the names of variables, so it may run beside the work.
std::string decomposition_answer(const Specification& spec, const Decomposition& result,
                                 Details details, const Style& style);

/// For a question that was not answered. The functions below take results that are known.
std::string unknown_answer(const std::string& reason, const Style& style);

std::string independence_answer(const Specification& spec, const Variables& V,
                                const IndependenceResult& tested, const Style& style);
std::string verification_answer(const Specification& spec, const Verification& verified,
                                const Style& style);
std::string satisfiability_answer(const Specification& spec, const Answer& found,
                                  const Style& style);
/// This one may be unknown, and still have a lasso.
std::string comparison_answer(const Comparison& found, const Variables& variables,
                              const Style& style);
std::string evaluation_answer(const Specification& spec, const Lasso& lasso, const Style& style);

/// An answer, with the news of whether the checker has confirmed it.
std::string with_certification(std::string answer, bool certified, const Style& style);

/// {"error": message}, as a line.
std::string error_line(const std::string& message);

}  // namespace ltlsplit::core
