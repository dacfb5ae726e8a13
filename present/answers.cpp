#include "present/answers.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "ltl/evaluate.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/text/word.hpp"
#include "present/json.hpp"
#include "present/truth_rows.hpp"

namespace ltlsplit::core {
namespace {

double seconds_of(const Phase& phase) { return std::chrono::duration<double>(phase.time).count(); }

const char* proof_text(Proof proof) {
  switch (proof) {
    case Proof::Syntax: return "by syntax";
    case Proof::Tableau: return "by the model checker";
    case Proof::Remainder: return "as the remainder";
  }
  return "";
}

std::string blocks_text(const Decomposition& result) {
  if (result.status == Status::Unsatisfiable) {
    return "Unsatisfiable: the formula has no model, so there is nothing to decompose.\n";
  }
  const bool minimal = result.status == Status::Minimal;
  std::string text = result.stopped.empty() ? "" : "Stopped: " + printable(result.stopped) + ".\n";
  if (result.blocks.empty()) return text + "The specification has no outputs.\n";
  text += counted(result.blocks.size(), minimal ? "minimal independent set" : "independent set");
  text += ":\n";
  constexpr std::size_t kWidestAligned = 40;
  std::size_t width = 0;
  for (const Block& block : result.blocks) {
    width = std::max(width, std::min(display_width(set_text(block.outputs)), kWidestAligned));
  }
  for (const Block& block : result.blocks) {
    const char* remark = block.minimal ? "; minimal" : "; may split further";
    text += fmt::format("  {}  independent {}{}\n", padded_to(width, set_text(block.outputs)),
                        proof_text(block.proof), minimal ? "" : remark);
  }
  return text;
}

std::string witness_text(const Specification& spec, const Dependence& dependence,
                         const Style& style) {
  return dependence_text(spec, unrolled_to_failure(dependence, spec.formula), style.width);
}

std::string dependent_line(const Specification& spec, const Dependence& dependence) {
  Json line{{"result", "dependent"}};
  line.update(dependence_json(spec, dependence));
  return json_line(line);
}

std::string decomposition_line(const Specification& spec, const Decomposition& result,
                               Details details) {
  Json line = decomposition_json(spec, result);
  for (const Phase& phase : details.stats ? result.phases : std::vector<Phase>{}) {
    line["stats"][phase.name] = {
        {"queries", phase.queries}, {"states", phase.states}, {"seconds", seconds_of(phase)}};
  }
  if (details.traces) {
    line["links"] = array_of(result.links, [&](const Link& link) {
      Json entry = dependence_json(spec, link.traces());
      entry["linked"] = names_json(link.linked);
      return entry;
    });
  }
  return json_line(line);
}

}  // namespace

std::string decomposition_answer(const Specification& spec, const Decomposition& result,
                                 Details details, const Style& style) {
  if (style.json) return decomposition_line(spec, result, details);
  std::string text = blocks_text(result);
  if (details.stats) {
    text += "\n  phase      queries     states    seconds\n";
    for (const Phase& phase : result.phases) {
      text += fmt::format("  {:7} {:10} {:10} {:10.3f}\n", phase.name, phase.queries, phase.states,
                          seconds_of(phase));
    }
  }
  if (!details.traces) return text;
  for (const Link& link : result.links) {
    text += fmt::format("\nWhat ties {} to {}:\n\n{}", set_text(link.linked), set_text(link.set),
                        witness_text(spec, link.traces(), style));
  }
  return text;
}

std::string unknown_answer(const std::string& reason, const Style& style) {
  return style.json ? json_line({{"result", "unknown"}, {"stopped", reason}})
                    : "Unknown: " + printable(reason) + ".\n";
}

std::string independence_answer(const Specification& spec, const Variables& V,
                                const IndependenceResult& tested, const Style& style) {
  if (!tested.dependence) {
    return style.json ? json_line({{"result", "independent"}, {"set", names_json(V)}})
                      : set_text(V) + " is independent.\n";
  }
  if (style.json) return dependent_line(spec, *tested.dependence);
  return set_text(V) + " is dependent.\n\n" + witness_text(spec, *tested.dependence, style);
}

std::string verification_answer(const Specification& spec, const Verification& verified,
                                const Style& style) {
  if (verified.dependence) {
    if (style.json) return dependent_line(spec, *verified.dependence);
    return "Wrong: the block " + set_text(verified.dependence->set) + " is dependent.\n\n" +
           witness_text(spec, *verified.dependence, style);
  }
  const bool minimal = verified.splits.empty();
  if (style.json) {
    Json line{{"result", minimal ? "minimal" : "not-minimal"}};
    if (!minimal) line["splits"] = array_of(verified.splits, partition_json);
    if (verified.unsatisfiable) line["unsatisfiable"] = true;
    return json_line(line);
  }
  std::string text =
      minimal ? "Right: every block is independent, and none splits further.\n"
              : "Too coarse: every block is independent, but this is not the finest partition.\n";
  for (const Partition& pieces : verified.splits) {
    Variables whole;
    for (const Variables& piece : pieces) whole.insert(whole.end(), piece.begin(), piece.end());
    text += fmt::format("  {} splits into {}\n", set_text(within(spec.outputs, whole)),
                        partition_text(pieces));
  }
  if (verified.unsatisfiable) {
    text += "The formula is unsatisfiable, which makes every set independent.\n";
  }
  return text;
}

std::string satisfiability_answer(const Specification& spec, const Answer& found,
                                  const Style& style) {
  if (found.verdict == Verdict::Unsatisfiable) {
    return style.json ? json_line({{"result", "unsat"}}) : "Unsatisfiable.\n";
  }
  const Variables variables = spec.variables();
  if (style.json) {
    return json_line({{"result", "sat"}, {"model", lasso_json(found.model, variables)}});
  }
  return "Satisfiable, by " + printable(to_word(found.model, variables)) + "\n\n" +
         trace_table({{"", found.model, variables}}, {}, style.width);
}

std::string comparison_answer(const Comparison& found, const Variables& variables,
                              const Style& style) {
  constexpr std::array kMeanings{"Equivalent: the two have the same models.",
                                 "Stronger: the first implies the second, but not the reverse.",
                                 "Weaker: the second implies the first, but not the reverse.",
                                 "Incomparable: neither implies the other."};
  const bool unknown = found.result == Comparison::Result::Unknown;
  Json line{{"result", name_of(found.result)}};
  std::string text = unknown
                         ? unknown_answer(found.reason, {})
                         : std::string(kMeanings.at(static_cast<std::size_t>(found.result))) + '\n';
  for (const auto& [which, lasso] :
       {std::pair("first", found.only_first), {"second", found.only_second}}) {
    if (!lasso) continue;
    line[std::string("only_") + which] = lasso_json(*lasso, variables);
    text +=
        fmt::format("\nOnly the {} holds on {}\n\n{}", which, printable(to_word(*lasso, variables)),
                    trace_table({{"", *lasso, variables}}, {}, style.width));
  }
  if (unknown) line["stopped"] = found.reason;
  return style.json ? json_line(line) : text;
}

std::string evaluation_answer(const Specification& spec, const Lasso& lasso, const Style& style) {
  const bool model = satisfies(lasso, spec.formula);
  if (style.json) {
    return json_line(
        {{"result", model ? "model" : "not-model"}, {"word", lasso_json(lasso, spec.variables())}});
  }
  const Lasso shown = unrolled_to_failure(lasso, spec.formula);
  std::optional<std::size_t> step;
  std::string verdict = "A model.\n";
  if (!model) {
    const Failure failed = locate_failure(shown, spec.formula);
    step = failed.position;
    verdict = "No model: " + failure_text(failed) + '\n';
  }
  return verdict + '\n' + trace_table({{"", shown, spec.variables()}}, step, style.width) +
         "\nA variable that a letter does not mention is false.\n";
}

std::string with_certification(std::string answer, bool certified, const Style& style) {
  if (style.json) {
    return answer.insert(answer.rfind('}'),
                         certified ? R"(,"certified":true)" : R"(,"certified":false)");
  }
  return certified ? answer + "Certified: the checker has accepted a proof.\n" : answer;
}

std::string error_line(const std::string& message) { return json_line({{"error", message}}); }

}  // namespace ltlsplit::core
