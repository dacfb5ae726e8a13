// What a tool under test is asked.
#pragma once

#include "proptests/crosscheck/judge.hpp"

namespace ltlsplit::core {

/// For a tool that does not care which variables are inputs.
Specification question_about(Formula f);

/// What a solver or a translator is asked.
enum class Ask : std::uint8_t { Formulas, Queries, Both };

struct Questions {
  std::vector<Specification> list;
  /// False if a limit kept some from being made.
  bool complete = true;
};

/// For trial `number` of a seed. A `size` other than 0 is the most operators of a formula. Throws
/// LimitReached.
Questions random_questions(FormulaStore& store, std::uint64_t seed, std::size_t number, Ask ask,
                           std::size_t size, const Judge& judge);
Questions questions_about(const Specification& spec, Ask ask, const Judge& judge);

}  // namespace ltlsplit::core
