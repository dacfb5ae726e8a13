// What a property works with: one example, the reference engine and a budget.
//
// A property tests its hypothesis with an ordinary `if`, and states its conclusion with `expect`.
// A trial that reaches no `expect` is vacuous. One whose budget runs out is undecided.
#pragma once

#include <optional>
#include <set>

#include "automata/reference_checker.hpp"
#include "decomp/dc.hpp"
#include "proptests/generators/example.hpp"
#include "proptests/oracles/sets.hpp"
#include "proptests/oracles/trace_set.hpp"

namespace ltlsplit::core {

enum class TrialStatus : std::uint8_t {
  Vacuous,
  Held,
  Undecided,
  Failed,
  Broken,  ///< A self-check failed. That is a bug in ltlsplit, and says nothing of the property.
};

/// Named values, as text, in the order in which they came up.
using Facts = std::vector<std::pair<std::string, std::string>>;

struct TrialResult {
  TrialStatus status = TrialStatus::Vacuous;
  /// Why it failed, broke or is undecided.
  std::string reason;
  Facts facts;
  std::set<std::string> tags;
  /// With all that the property drew.
  Example example;
};

class Trial {
 public:
  using Check = std::function<void(Trial&)>;
  static TrialResult run(const Check& check, const Example& example, Budget& budget,
                         bool certify = false);

  const Specification spec;
  Budget& budget;
  /// For choices that need not be shown or shrunk.
  Random random;
  ReferenceChecker checker;
  /// Whether the fast engine's refutations are to be certified (certified.hpp).
  bool certify = false;

  // Random values. Each is shown under its name in a counterexample, and is shrunk with it.
  /// A set of outputs, at first neither empty nor everything, and often a planted one.
  Variables cut(const std::string& name);
  Variables subset(const std::string& name, const Variables& of);
  /// With no candidate the trial ends here.
  Variables one_of(const std::string& name, const std::vector<Variables>& candidates);
  Lasso lasso(const std::string& name, const Variables& variables, std::size_t max_length = 5);
  /// Traces of different shapes over the inputs and `outputs`, from the lassos "alpha" and "beta".
  TraceSet trace_set(const std::string& name, const Variables& outputs);
  /// One whose lassos can all be listed.
  Shape shape();
  const Partition& planted() const { return result_.example.planted; }

  // Questions for the reference engine. Without an answer the trial ends as undecided.
  std::optional<Lasso> model(Formula f);
  bool satisfiable() { return model(spec.formula).has_value(); }
  bool independent(const Variables& V);
  /// By testing every cut.
  Partition finest();
  Environment environment() { return {checker, budget}; }
  /// Their argument, unless it says that the work stopped early.
  Answer decided(Answer answer) const;
  Decomposition decided(Decomposition decomposition) const;
  [[noreturn]] void give_up(const std::string& reason) const;

  /// The conclusion. If it is false the trial ends, and `otherwise` says what was seen.
  void expect(bool conclusion, const std::string& otherwise);
  /// Counts the trial in a class, if it is decided and not vacuous.
  void tag(const std::string& label) { result_.tags.insert(label); }

  // What a reader needs to check a counterexample. A name that is used again is overwritten.
  void show(const std::string& name, const std::string& text);
  void show(const std::string& name, Formula f);
  void show(const std::string& name, const Variables& set);
  void show(const std::string& name, const Partition& partition);
  void show(const std::string& name, const Lasso& lasso);
  void show(const Dependence& dependence);

 private:
  Trial(const Example& example, Budget& trial_budget);
  Variables recall_or_draw(const std::string& name, const Variables& of,
                           const std::function<Variables()>& draw);

  TrialResult result_;
  /// Apart from `random`, so that recalling a value instead of drawing it changes nothing else.
  Random draws_;
  std::map<Variables, bool> independence_;
};

}  // namespace ltlsplit::core
