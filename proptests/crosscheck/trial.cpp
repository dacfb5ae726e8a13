#include "proptests/crosscheck/trial.hpp"

#include <set>
#include <tuple>

#include "ltl/simplify.hpp"
#include "proptests/generators/generators.hpp"
#include "proptests/generators/shrink.hpp"

namespace ltlsplit::core {
namespace {

class Reducer {
 public:
  Reducer(Case start, const Judge& judge, const std::function<void(const Case&)>& improved)
      : best_(std::move(start)), judge_(judge), improved_(improved) {}

  Case run() {
    // If the effort is spent or a limit is reached, what we have is still a true case.
    stop_reason([&] {
      drop_conjuncts();
      cut_subformulas();
      if (size() <= kLargestShrunkCarefully) shrink_carefully();
      if (judge_.role != Role::Decomposer) prefer_variables();
      use_plain_names();
    });
    return std::move(best_);
  }

 private:
  static constexpr std::size_t kSmallEnough = 12;
  static constexpr std::size_t kLargestShrunkCarefully = 150;
  static constexpr std::size_t kMostTries = 3000;
  /// A try that ends at a limit is slow, so it counts as many.
  static constexpr std::size_t kTriesPerLimit = 500;

  Formula formula() const { return best_.question.formula; }
  std::size_t size() const { return Subformulas(formula()).size(); }

  /// Moves to the question if the tool shows the same fault on it.
  bool attempt(const Specification& question) {
    if (!tried_.emplace(question.formula, question.inputs, question.outputs).second) return false;
    if (!judge_.may_ask(question.formula)) return false;
    if (++tries_ > kMostTries) throw LimitReached(Limit::Work);
    Finding finding = judge_.examine(question);
    if (finding.agreement == Agreement::ToolLimit ||
        finding.agreement == Agreement::ReferenceLimit) {
      tries_ += kTriesPerLimit;
    }
    // One mistake of a translator is too large a language here and too small a one under a
    // negation.
    const bool same = judge_.role == Role::Translator && finding.agreement == Agreement::Disagreed
                          ? best_.finding.agreement == Agreement::Disagreed
                          : finding.fault == best_.finding.fault;
    if (!same) return false;
    best_ = {question, std::move(finding), best_.original};
    improved_(best_);
    return true;
  }

  bool attempt(Formula f) {
    if (judge_.role != Role::Decomposer) return attempt(question_about(f));
    return attempt({f, best_.question.inputs, best_.question.outputs});
  }

  void drop_conjuncts() {
    std::vector<Formula> kept = conjuncts_of(formula());
    for (auto run = std::ssize(kept) / 2; run > 0 && size() > kSmallEnough; run /= 2) {
      for (std::ptrdiff_t first = 0; first + run <= std::ssize(kept);) {
        std::vector<Formula> rest = kept;
        rest.erase(rest.begin() + first, rest.begin() + first + run);
        if (attempt(formula().store().conjunction(rest))) {
          kept = std::move(rest);
        } else {
          first += run;
        }
      }
    }
  }

  /// Whether the fault survives with an operand or a constant in place of `part`.
  bool cut(Formula part) {
    if (arity(part.op()) == 0) return false;
    const FormulaStore& store = part.store();
    for (const Formula stand_in :
         {store.constant(true), store.constant(false), part.left(), part.right()}) {
      if (stand_in.is_null()) continue;
      const Substitution change{{part, stand_in}};
      if (attempt(is_constant(stand_in) ? simplify(formula(), change)
                                        : substitute(formula(), change))) {
        return true;
      }
    }
    return false;
  }

  void cut_subformulas() {
    // Counted from the root, a position stays roughly in place when something below it is cut.
    for (std::size_t from_root = 0;;) {
      const Subformulas parts(formula());
      if (parts.size() <= kSmallEnough || from_root >= parts.size()) return;
      if (!cut(parts[parts.root() - from_root])) ++from_root;
    }
  }

  void shrink_carefully() {
    const auto still_fails = [this](const auto& candidate) { return this->attempt(candidate); };
    if (judge_.role == Role::Decomposer) {
      shrink(best_.question, still_fails);
    } else {
      shrink(formula(), still_fails);
    }
  }

  /// `a U b` shows that the fault is in the operator, where `true U false` points at the constants.
  void prefer_variables() {
    FormulaStore& store = formula().store();
    for (const bool value : {true, false}) {
      const Variables used = variables_of(formula());
      const Variables unused =
          without(blank_specification(store, 0, used.size() + 1).outputs, used);
      attempt(substitute(formula(), {{store.constant(value), unused.front()}}));
    }
  }

  /// So that one fault, found twice, looks the same both times.
  void use_plain_names() {
    const Specification& old = best_.question;
    Specification plain =
        blank_specification(formula().store(), old.inputs.size(), old.outputs.size());
    const Variables from = old.variables();
    const Variables to = plain.variables();
    Substitution renaming;
    for (std::size_t i = 0; i < from.size(); ++i) renaming[from[i]] = to[i];
    plain.formula = substitute(old.formula, renaming);
    tried_.clear();
    if (from != to) attempt(plain);
  }

  Case best_;
  const Judge& judge_;
  const std::function<void(const Case&)>& improved_;
  std::set<std::tuple<Formula, Variables, Variables>> tried_;
  std::size_t tries_ = 0;
};

}  // namespace

Case run_trial(const Questions& questions, const Judge& judge,
               const std::function<void(const Case&)>& found) {
  Case worst;
  if (!questions.complete) worst.finding.agreement = Agreement::ReferenceLimit;
  for (const Specification& question : questions.list) {
    Finding finding = judge.examine(question);
    if (finding.agreement > worst.finding.agreement) {
      worst = {question, std::move(finding), question.formula};
    }
    if (worst.finding.agreement == Agreement::Disagreed) break;
  }
  if (worst.finding.fault.empty()) return worst;
  found(worst);
  return Reducer(std::move(worst), judge, found).run();
}

}  // namespace ltlsplit::core
