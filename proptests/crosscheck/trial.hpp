// One trial of crosscheck: choose the questions, ask the tool, and shrink the first that it gets
// wrong.
#pragma once

#include "proptests/crosscheck/reduce.hpp"

namespace ltlsplit::core {

/// What a solver or a translator is asked.
enum class Ask : std::uint8_t { Formulas, Queries, Both };

struct Questions {
  std::vector<Specification> list;
  /// False if a limit kept some from being made.
  bool complete = true;
};

/// For trial `number` of a seed. Throws LimitReached.
Questions random_questions(FormulaStore& store, std::uint64_t seed, std::size_t number, Ask ask,
                           const Judge& judge);
Questions questions_about(const Specification& spec, Ask ask, const Judge& judge);

/// The question on which the tool fares worst. `found` hears of a fault, and of each smaller
/// question that shows it.
Case run_trial(const Questions& questions, const Judge& judge,
               const std::function<void(const Case&)>& found);

}  // namespace ltlsplit::core
