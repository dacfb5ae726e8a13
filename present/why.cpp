#include "present/why.hpp"

#include <fmt/core.h>

#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "present/json.hpp"
#include "present/trace_table.hpp"
#include "present/truth_rows.hpp"

namespace ltlsplit::core {
namespace {

Json requirement_json(const WrittenRequirement& requirement) {
  Json entry{{"formula", to_string(requirement.formula)},
             {"file", requirement.place.file},
             {"line", requirement.place.line}};
  if (requirement.is_assumed) entry["assumption"] = true;
  return entry;
}

std::string requirement_lines(const std::vector<WrittenRequirement>& requirements) {
  constexpr std::size_t kLongestShown = 400;
  return joined(requirements, "", [&](const WrittenRequirement& r) {
    return printable(fmt::format("  {}:{}: {}{}\n", r.place.file, r.place.line,
                                 abbreviated(r.formula, kLongestShown),
                                 r.is_assumed ? "  (assumed)" : ""));
  });
}

Json bond_json(const Bond& bond) {
  Json entry = requirement_json(bond.requirements.front());
  if (bond.requirements.size() > 1)
    entry["assumptions"] = array_of(std::span(bond.requirements).subspan(1), requirement_json);
  entry.update(dependence_json({{}, bond.inputs, bond.outputs}, bond.traces));
  return entry;
}

std::string bond_text(const Bond& bond, std::size_t width) {
  const Formula broken = bond.requirements.front().formula;
  const Dependence traces = unrolled_to_failure(bond.traces, broken);
  const std::size_t step = locate_failure(traces.join, broken).position;
  return requirement_lines(bond.requirements) + '\n' +
         dependence_table({{}, bond.inputs, bond.outputs}, traces, step, width) +
         fmt::format("\n  With {} from left and the rest from right, {}.\n", set_text(traces.set),
                     bond.requirements.size() > 1 ? "the assumptions hold and the requirement fails"
                                                  : "the requirement fails");
}

}  // namespace

std::string with_core(const std::string& answer, const Core& core, const Style& style) {
  const bool found = !core.requirements.empty();
  if (style.json) {
    Json line = Json::parse(answer);
    if (found)
      line[core.stopped.empty() ? "core" : "contradiction"] =
          array_of(core.requirements, requirement_json);
    if (!core.stopped.empty()) line["stopped"] = core.stopped;
    return json_line(line);
  }
  std::string text = answer + '\n';
  if (!core.stopped.empty())
    text += "The search for a core stopped: " + printable(core.stopped) + ".\n";
  if (!found)
    return core.stopped.empty() ? text + "No requirements contradict each other.\n" : text;
  text += core.requirements.size() == 1 ? "This requirement has no model"
          : core.stopped.empty()
              ? "These requirements contradict each other, and none can be left out"
              : "These requirements contradict each other, but some may not be needed";
  return text + ":\n" + requirement_lines(core.requirements);
}

std::string with_bonds(const std::string& answer, const Partition& blocks,
                       const std::vector<std::vector<Bond>>& bonds, const Style& style) {
  if (style.json) {
    Json line = Json::parse(answer);
    for (std::size_t i = 0; i < bonds.size(); ++i)
      line["blocks"][i]["why"] = array_of(bonds[i], bond_json);
    return json_line(line);
  }
  std::string text = answer;
  for (std::size_t i = 0; i < bonds.size(); ++i) {
    if (bonds[i].empty()) continue;
    text += "\nWhat ties " + set_text(blocks[i]) + " together:\n";
    for (const Bond& bond : bonds[i]) text += '\n' + bond_text(bond, style.width);
  }
  return text;
}

}  // namespace ltlsplit::core
