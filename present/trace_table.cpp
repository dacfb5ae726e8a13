#include "present/trace_table.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

struct TableRow {
  std::string title;
  std::function<std::string(std::size_t)> cell;
};

std::vector<TableRow> trace_rows(const std::vector<TraceRows>& groups) {
  std::size_t heading_width = 0;
  for (const TraceRows& group : groups)
    heading_width = std::max(heading_width, group.heading.size());
  std::vector<TableRow> rows;
  for (const TraceRows& group : groups) {
    for (Formula variable : group.variables) {
      const std::string heading = variable == group.variables[0] ? group.heading : "";
      rows.push_back({fmt::format("{:{}}{}", heading, heading_width + (heading_width > 0 ? 2 : 0),
                                  printable(variable.name())),
                      [&group, variable](std::size_t step) {
                        return is_true(group.lasso.letters[step], variable) ? "1" : ".";
                      }});
    }
  }
  return rows;
}

}  // namespace

std::string trace_table(const std::vector<TraceRows>& groups,
                        std::optional<std::size_t> marked_step, std::size_t width) {
  const Shape shape = groups.front().lasso.shape();
  std::vector<TableRow> rows = trace_rows(groups);
  rows.insert(rows.begin(), {"step", [](std::size_t step) { return std::to_string(step); }});
  rows.push_back({"cycle", [&](std::size_t step) { return step >= shape.prefix ? "=" : ""; }});
  if (marked_step) {
    rows.push_back({"fails", [&](std::size_t step) { return step == *marked_step ? "^" : ""; }});
  }

  std::size_t title_width = 0;
  for (const TableRow& row : rows) title_width = std::max(title_width, display_width(row.title));
  const std::size_t cell_width = std::to_string(shape.length() - 1).size() + 1;
  const std::size_t room = width - std::min(width, title_width + 4);
  const std::size_t columns = std::max<std::size_t>(room / cell_width, 4);

  std::string text;
  for (std::size_t first = 0; first < shape.length(); first += columns) {
    if (first > 0) text += '\n';
    for (const TableRow& row : rows) {
      std::string line = "  " + padded_to(title_width + 1, row.title);
      for (std::size_t step = first; step < std::min(first + columns, shape.length()); ++step) {
        line += fmt::format("{:>{}}", row.cell(step), cell_width);
      }
      text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
    }
  }
  return text;
}

std::string failure_text(const Failure& failure) {
  constexpr std::size_t kLongestShown = 400;
  const std::string whole = failure.requirement == failure.subformula
                                ? ""
                                : ", in " + abbreviated(failure.requirement, kLongestShown);
  return printable(fmt::format("at step {} it breaks {}{}", failure.position,
                               to_string(failure.subformula), whole));
}

std::string dependence_table(const Specification& spec, const Dependence& dependence,
                             std::size_t marked_step, std::size_t width) {
  return trace_table({{"inputs", dependence.join, spec.inputs},
                      {"left", dependence.left, spec.outputs},
                      {"right", dependence.right, spec.outputs},
                      {"join", dependence.join, spec.outputs}},
                     marked_step, width);
}

std::string dependence_text(const Specification& spec, const Dependence& dependence,
                            std::size_t width) {
  const Failure failed = locate_failure(dependence.join, spec.formula);
  return dependence_table(spec, dependence, failed.position, width) +
         fmt::format(
             "\nLeft and right are models. The join takes {} from left and the rest from right.\n"
             "It is no model: {}\n",
             set_text(dependence.set), failure_text(failed));
}

}  // namespace ltlsplit::core
