// The terminal form of each result.
#pragma once

#include <optional>

#include "apps/cli/report.hpp"
#include "decomp/partition.hpp"

namespace ltlsplit::cli {

/// "1 step", "2 steps".
std::string counted(std::size_t count, const std::string& noun);

/// "{a, b}"
std::string set_text(const Variables& set);

/// Some variables of one trace, under a heading.
struct TraceRows {
  std::string heading;
  const Lasso& lasso;
  Variables variables;
};

/// Aligned traces of one shape, a column for each step, folded to the terminal's width.
std::string trace_table(const std::vector<TraceRows>& groups,
                        std::optional<std::size_t> marked_step = {});

/// The three traces, with the step at which the join fails and the requirement that it breaks.
std::string dependence_text(const Specification& spec, const Dependence& dependence);

std::string decomposition_text(const Decomposition& decomposition);

}  // namespace ltlsplit::cli
