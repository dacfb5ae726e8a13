#include "present/explain/narration.hpp"

#include <fmt/core.h>

#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

class Narrator {
 public:
  Narrator(const Projections& phi, Algorithm algorithm, const RecordedStep& step,
           const Telling& telling)
      : phi_(phi),
        algorithm_(algorithm),
        step_(step),
        brief_(telling.brief),
        write_(telling.notation) {}

  /// Reads only what is known before the query is asked.
  Narration question() const {
    if (step_.kind == RecordedStep::Kind::Precondition)
      return {"Is φ satisfiable?", "the precondition"};
    const ValidityQuery& query = step_.query;
    const bool binds = step_.kind == RecordedStep::Kind::Bind;
    const std::string with_binds = binds ? " with " + write_.set(query.bound) + " bound" : "";
    Narration words{"Is " + write_.set(query.V) + " independent" + with_binds + "?",
                    binds ? "Algorithm 2, line 6" : "Algorithm 1, line 7"};
    std::vector<Fact>& facts = words.facts;
    if (!step_.chosen.is_null()) {
      facts.push_back(
          {"choice", fmt::format("{} from {} = {}", write_.name(step_.chosen), binds ? "Z" : "R",
                                 brief_ ? write_.short_set(step_.candidates)
                                        : write_.set(step_.candidates))});
    }
    if (brief_) return words;
    facts.push_back({"set", fmt::format("V = {}, V̄ = {}", write_.set(query.V),
                                        write_.set(phi_.complement(query.V)))});
    facts.push_back({"φ_V", write_.formula(query.phi_V)});
    facts.push_back({"φ_V̄", write_.formula(query.phi_V_bar)});
    if (binds) {
      facts.push_back({"binds", joined(query.bound, " ∨ ", [&](Formula z) {
                         return write_.formula(phi_.differs(z));
                       })});
    }
    facts.push_back({"query", binds ? "binds ∨ ((φ_V ∧ φ_V̄) → φ)" : "(φ_V ∧ φ_V̄) → φ"});
    return words;
  }

  void add_answer(Narration& words) const {
    if (step_.kind == RecordedStep::Kind::Precondition) return add_precondition_answer(words);
    words.conclusion =
        step_.kind == RecordedStep::Kind::Bind ? bind_conclusion() : test_conclusion();
    if (!step_.has_trace()) return words.facts.push_back({"verdict", "valid", Tone::Yes});
    words.facts.push_back({"verdict", "not valid", Tone::No});
    words.facts.push_back({"trace", write_.trace(step_.answer.model, with_primed_copies(phi_))});
    words.facts.push_back({"differ", write_.set(step_.differing)});
  }

 private:
  void add_precondition_answer(Narration& words) const {
    if (!step_.has_trace()) {
      words.facts = {{"verdict", "unsatisfiable", Tone::No}};
      words.conclusion = "φ has no model, so there is nothing to decompose.";
      return;
    }
    words.facts = {{"verdict", "satisfiable", Tone::Yes},
                   {"model", write_.trace(step_.answer.model, phi_.spec().variables())}};
    words.conclusion = "φ has a model, so the search for independent sets can start.";
  }

  std::string grown_set() const {
    Variables V = step_.query.V;
    V.insert(V.end(), step_.added.begin(), step_.added.end());
    return write_.set(within(phi_.spec().outputs, V));
  }

  std::string test_conclusion() const {
    const std::string V = write_.set(step_.query.V);
    if (!step_.has_trace()) {
      return step_.query.V == phi_.spec().outputs
                 ? fmt::format("No output is left outside V, so {} is independent: a block.", V)
                 : fmt::format(
                       "Every join of two models is a model, so {} is independent: a block.", V);
    }
    if (algorithm_ != Algorithm::Dc) {
      return V +
             " is dependent, so NDC binds differing outputs until it finds one that is to blame.";
    }
    return fmt::format("{} is dependent, so DC adds every output that differs{}: V becomes {}.", V,
                       step_.added == step_.differing ? "" : " and is in no finished block",
                       grown_set());
  }

  std::string bind_conclusion() const {
    const std::string z = write_.name(step_.chosen);
    const std::string V = write_.set(step_.query.V);
    if (step_.has_trace()) {
      return fmt::format("A counterexample remains, so nothing shows yet that {} belongs with {}.",
                         z, V);
    }
    return fmt::format(
        "Binding {0} removes the last counterexample, so {0} belongs with {1}: V becomes {2}.", z,
        V, grown_set());
  }

  const Projections& phi_;
  Algorithm algorithm_;
  const RecordedStep& step_;
  bool brief_;
  Notation write_;
};

}  // namespace

bool is_too_large_to_tell(const Specification& spec) {
  // Each step has two copies of φ, and there are more steps than outputs.
  constexpr std::size_t kLongestFormula = 600;
  constexpr std::size_t kMostOutputs = 10;
  return spec.outputs.size() > kMostOutputs ||
         display_width(abbreviated(spec.formula, 4 * kLongestFormula, Syntax::Paper)) >
             kLongestFormula;
}

const char* paper_name(Algorithm algorithm) { return algorithm == Algorithm::Dc ? "DC" : "NDC"; }

Variables with_primed_copies(const Projections& phi) {
  Variables all = phi.spec().inputs;
  for (Formula output : phi.spec().outputs) all.insert(all.end(), {output, phi.primed(output)});
  return all;
}

Narration narrate(const Projections& phi, Algorithm algorithm, const RecordedStep& step,
                  const Telling& telling) {
  const Narrator narrator(phi, algorithm, step, telling);
  Narration words = narrator.question();
  if (telling.hides_answers) {
    words.facts.insert(words.facts.end(), {{"verdict", ""}, {"trace", ""}});
  } else {
    narrator.add_answer(words);
  }
  return words;
}

std::string step_summary_in(Notation write, const RecordedStep& step) {
  if (step.kind == RecordedStep::Kind::Precondition) {
    return step.has_trace() ? "φ is satisfiable" : "φ is unsatisfiable";
  }
  const std::string added = step.added.empty() ? "" : ", add " + write.set(step.added);
  if (step.kind == RecordedStep::Kind::Bind) {
    return "bind " + write.name(step.chosen) +
           (step.has_trace() ? ": still dependent" : ": valid" + added);
  }
  return write.set(step.query.V) + (step.has_trace() ? " is dependent" + added : " is a block");
}

std::string outcome_sentence(Algorithm algorithm, const Decomposition& result, Notation write) {
  if (result.status == Status::Unsatisfiable) return "φ is unsatisfiable: nothing to decompose.";
  if (!result.stopped.empty()) {
    return fmt::format("Stopped: {}. The sets so far are independent, but may split further.",
                       write.text(result.stopped));
  }
  if (result.blocks.empty()) return "The specification has no outputs.";
  const std::size_t count = result.blocks.size();
  if (algorithm != Algorithm::Dc)
    return "NDC finds " + counted(count, "minimal independent set") + ".";
  return "DC finds " + counted(count, "independent set") + ", which it does not prove minimal.";
}

std::string worksheet_sentence(Algorithm algorithm, const Decomposition& result, Notation write) {
  return result.stopped.empty() ? fmt::format("What does {} find?", paper_name(algorithm))
                                : "Stopped: " + write.text(result.stopped) + ".";
}

std::string comparison_sentence(const Explanation& dc, const Explanation& ndc, Notation write) {
  for (const Explanation* run : {&dc, &ndc}) {
    if (run->result.stopped.empty()) continue;
    return fmt::format("{} did not finish: {}.", paper_name(run->algorithm),
                       write.text(run->result.stopped));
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
