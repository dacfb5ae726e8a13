#include "present/explain/narration.hpp"

#include <fmt/core.h>

#include "present/explain/notation.hpp"

namespace ltlsplit::core {
namespace {

Narration narrate_precondition(const Specification& spec, const RecordedStep& step) {
  Narration words{"Is φ satisfiable?", "the precondition"};
  if (!step.has_trace()) {
    words.facts = {{"verdict", "unsatisfiable", Tone::No}};
    words.conclusion = "φ has no model, so there is nothing to decompose.";
    return words;
  }
  words.facts = {{"verdict", "satisfiable", Tone::Yes},
                 {"model", paper_trace(step.answer.model, spec.variables())}};
  words.conclusion = "φ has a model, so the search for independent sets can start.";
  return words;
}

std::string grown_set(const Specification& spec, const RecordedStep& step) {
  Variables V = step.query.V;
  V.insert(V.end(), step.added.begin(), step.added.end());
  return set_text(within(spec.outputs, V));
}

std::string test_conclusion(const Specification& spec, Algorithm algorithm,
                            const RecordedStep& step) {
  const std::string V = set_text(step.query.V);
  if (!step.has_trace()) {
    return step.query.V == spec.outputs
               ? fmt::format("No output is left outside V, so {} is independent: a block.", V)
               : fmt::format("Every join of two models is a model, so {} is independent: a block.",
                             V);
  }
  if (algorithm != Algorithm::Dc) {
    return V + " is dependent, so NDC binds differing outputs until it finds one that is to blame.";
  }
  return fmt::format("{} is dependent, so DC adds every output that differs{}: V becomes {}.", V,
                     step.added == step.differing ? "" : " and is in no finished block",
                     grown_set(spec, step));
}

std::string bind_conclusion(const Specification& spec, const RecordedStep& step) {
  const std::string z = printable(step.chosen.name());
  const std::string V = set_text(step.query.V);
  if (step.has_trace()) {
    return fmt::format("A counterexample remains, so nothing shows yet that {} belongs with {}.", z,
                       V);
  }
  return fmt::format(
      "Binding {0} removes the last counterexample, so {0} belongs with {1}: V becomes {2}.", z, V,
      grown_set(spec, step));
}

}  // namespace

const char* paper_name(Algorithm algorithm) { return algorithm == Algorithm::Dc ? "DC" : "NDC"; }

Variables with_primed_copies(const Projections& phi) {
  Variables all = phi.spec().inputs;
  for (Formula output : phi.spec().outputs) all.insert(all.end(), {output, phi.primed(output)});
  return all;
}

std::vector<Fact> query_facts(const Projections& phi, const ValidityQuery& query) {
  std::vector<Fact> facts{
      {"set", fmt::format("V = {}, V̄ = {}", set_text(query.V), set_text(phi.complement(query.V)))},
      {"φ_V", paper_formula(query.phi_V)},
      {"φ_V̄", paper_formula(query.phi_V_bar)}};
  if (query.bound.empty()) {
    facts.push_back({"query", "(φ_V ∧ φ_V̄) → φ"});
    return facts;
  }
  std::vector<Formula> binds;
  for (Formula z : query.bound) binds.push_back(phi.differs(z));
  facts.push_back({"binds", paper_formulas(binds, " ∨ ")});
  facts.push_back({"query", "binds ∨ ((φ_V ∧ φ_V̄) → φ)"});
  return facts;
}

Narration narrate(const Projections& phi, Algorithm algorithm, const RecordedStep& step) {
  const Specification& spec = phi.spec();
  if (step.kind == RecordedStep::Kind::Precondition) return narrate_precondition(spec, step);
  const bool binds = step.kind == RecordedStep::Kind::Bind;
  const std::string V = set_text(step.query.V);
  const std::string with_binds = binds ? " with " + set_text(step.query.bound) + " bound" : "";
  Narration words{"Is " + V + " independent" + with_binds + "?",
                  binds ? "Algorithm 2, line 6" : "Algorithm 1, line 7",
                  query_facts(phi, step.query),
                  binds ? bind_conclusion(spec, step) : test_conclusion(spec, algorithm, step)};
  if (!step.chosen.is_null()) {
    words.facts.insert(words.facts.begin(),
                       {"choice", fmt::format("{} from {} = {}", printable(step.chosen.name()),
                                              binds ? "Z" : "R", set_text(step.candidates))});
  }
  if (!step.has_trace()) {
    words.facts.push_back({"verdict", "valid", Tone::Yes});
    return words;
  }
  words.facts.push_back({"verdict", "not valid", Tone::No});
  words.facts.push_back({"trace", paper_trace(step.answer.model, with_primed_copies(phi))});
  words.facts.push_back({"differ", set_text(step.differing)});
  return words;
}

std::string step_summary(const RecordedStep& step) {
  if (step.kind == RecordedStep::Kind::Precondition) {
    return step.has_trace() ? "φ is satisfiable" : "φ is unsatisfiable";
  }
  const std::string added = step.added.empty() ? "" : ", add " + set_text(step.added);
  if (step.kind == RecordedStep::Kind::Bind) {
    return "bind " + printable(step.chosen.name()) +
           (step.has_trace() ? ": still dependent" : ": valid" + added);
  }
  return set_text(step.query.V) + (step.has_trace() ? " is dependent" + added : " is a block");
}

std::string outcome_sentence(Algorithm algorithm, const Decomposition& result) {
  if (result.status == Status::Unsatisfiable) return "φ is unsatisfiable: nothing to decompose.";
  if (!result.stopped.empty()) {
    return fmt::format("Stopped: {}. The sets so far are independent, but may split further.",
                       printable(result.stopped));
  }
  if (result.blocks.empty()) return "The specification has no outputs.";
  const std::size_t count = result.blocks.size();
  if (algorithm != Algorithm::Dc)
    return "NDC finds " + counted(count, "minimal independent set") + ".";
  return "DC finds " + counted(count, "independent set") + ", which it does not prove minimal.";
}

std::string comparison_sentence(const Explanation& dc, const Explanation& ndc) {
  for (const Explanation* run : {&dc, &ndc}) {
    if (run->result.stopped.empty()) continue;
    return fmt::format("{} did not finish: {}.", paper_name(run->algorithm),
                       printable(run->result.stopped));
  }
  if (common_steps(dc, ndc) == ndc.steps.size()) {
    return "No query has a counterexample to read, so DC and NDC do exactly the same.";
  }
  if (dc.result.partition() == ndc.result.partition()) {
    return "With these traces DC finds the same sets as NDC, but only NDC proves them minimal.";
  }
  return "DC misses a split: it adds outputs that differ in a trace only by chance.";
}

}  // namespace ltlsplit::core
