// Traces as tables of text, with a column for each step.
#pragma once

#include <optional>

#include "ltl/evaluate.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {

/// Some variables of one trace, under a heading.
struct TraceRows {
  std::string heading;
  const Lasso& lasso;
  Variables variables;
};

/// Aligned traces of one shape, folded to `width`.
std::string trace_table(const std::vector<TraceRows>& groups,
                        std::optional<std::size_t> marked_step = {},
                        std::size_t width = kDefaultWidth);

/// Such as "at step 2 it breaks b, in G(a -> b)".
std::string failure_text(const Failure& failure);

/// The inputs, and the outputs of each of the three traces.
std::string dependence_table(const Specification& spec, const Dependence& dependence,
                             std::size_t marked_step, std::size_t width);

/// The three traces, with the step at which the join fails and the requirement that it breaks.
std::string dependence_text(const Specification& spec, const Dependence& dependence,
                            std::size_t width = kDefaultWidth);

}  // namespace ltlsplit::core
