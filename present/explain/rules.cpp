#include "present/explain/rules.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

#include "automata/expansion_laws.hpp"
#include "ltl/simplify.hpp"
#include "present/explain/notation.hpp"
#include "present/explain/tableau_view.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::size_t kMostExpandedStates = 16;
constexpr std::size_t kMostRuleLines = 120;

const char* law_text(Op op) {
  switch (op) {
    case Op::And: return "α ∧ β: both";
    case Op::Or: return "α ∨ β: either";
    case Op::Next: return "○α: α is owed next";
    case Op::Eventually: return "◇α ≡ α ∨ ○◇α";
    case Op::Always: return "□α ≡ α ∧ ○□α";
    case Op::Until: return "α U β ≡ β ∨ (α ∧ ○(α U β))";
    case Op::WeakUntil: return "α W β ≡ β ∨ (α ∧ ○(α W β))";
    case Op::Release: return "α R β ≡ β ∧ (α ∨ ○(α R β))";
    case Op::StrongRelease: return "α M β ≡ β ∧ (α ∨ ○(α M β))";
    default: return "";
  }
}

/// The obligations with all that they require in any case, which is what identifies a state.
std::set<Formula> required_closure(std::vector<Formula> pending) {
  std::set<Formula> closure;
  while (!pending.empty()) {
    const Formula f = pending.back();
    pending.pop_back();
    if (!closure.insert(f).second || is_literal(f)) continue;
    for (Formula required : expansion_law(f).required) pending.push_back(required);
  }
  std::erase_if(closure, [](Formula f) { return f.is(Op::And) || f.is(Op::True); });
  return closure;
}

class StateTree {
 public:
  StateTree(const Automaton& automaton, Automaton::State state)
      : automaton_(automaton), state_(state) {
    for (const Automaton::Edge edge : automaton.edges_from(state)) unmatched_.push_back(edge);
  }

  std::vector<RuleLine> grow() {
    const auto& obligations = automaton_.graph[state_].obligations;
    open_.emplace_back().pending.assign(obligations.rbegin(), obligations.rend());
    while (!open_.empty() && lines_.size() < kMostRuleLines) {
      Branch branch = std::move(open_.back());
      open_.pop_back();
      advance(std::move(branch));
    }
    if (!open_.empty()) lines_.push_back({"", "... (the other branches are left out)"});
    self_check(!open_.empty() || unmatched_.empty(), "the expansion laws do not explain an edge");
    return std::move(lines_);
  }

 private:
  struct Branch {
    /// The last is expanded first.
    std::vector<Formula> pending;
    std::set<Formula> met;
    std::vector<Formula> next;
    std::set<Formula> postponed;
    /// What stands before its next line, and before the lines after that.
    std::string first_margin;
    std::string margin;
    /// The choice that opened it, until that has been written.
    std::string choice;
  };

  void write(Branch& branch, const std::string& text, const char* law, Tone tone = Tone::Plain) {
    lines_.push_back({branch.first_margin, text, law, tone});
    branch.first_margin = branch.margin;
  }

  /// Applies one law, or ends the branch.
  void advance(Branch branch) {
    if (!branch.choice.empty()) write(branch, std::exchange(branch.choice, ""), "");
    if (branch.pending.empty()) return finish(branch);
    const Formula f = branch.pending.back();
    branch.pending.pop_back();
    if (f.is(Op::False)) return write(branch, "✗ false", "", Tone::No);
    if (is_literal(f)) {
      const Formula opposite = f.is(Op::Not) ? f.operand() : !f;
      if (branch.met.contains(opposite)) {
        return write(branch, "✗ " + paper_formulas({f, opposite}, " contradicts "), "", Tone::No);
      }
    }
    if (!branch.met.insert(f).second || is_literal(f)) return open_.push_back(std::move(branch));
    apply_law(f, std::move(branch));
  }

  void apply_law(Formula f, Branch branch) {
    constexpr std::size_t kShownBytes = 200;
    write(branch, paper_formula(f, kShownBytes), law_text(f.op()));
    Law law = expansion_law(f);
    if (f.is(Op::And)) law.required = conjuncts_of(f);
    branch.pending.insert(branch.pending.end(), law.required.rbegin(), law.required.rend());
    for (std::size_t i = law.choices.size(); i-- > 0;) {
      const Choice& choice = law.choices[i];
      Branch& child = open_.emplace_back(branch);
      std::vector<Formula> parts;
      if (!choice.now.is_null()) {
        child.pending.push_back(choice.now);
        parts.push_back(choice.now);
      }
      if (!choice.next.is_null()) {
        child.next.push_back(choice.next);
        parts.push_back(X(choice.next));
      }
      if (choice.postpones) child.postponed.insert(f);
      if (law.choices.size() == 1) continue;
      const bool last = i + 1 == law.choices.size();
      child.first_margin = branch.margin + (last ? "└─ " : "├─ ");
      child.margin = branch.margin + (last ? "   " : "│  ");
      // A formula with a law of its own is about to be written anyway.
      const bool speaks =
          choice.next.is_null() && !is_literal(choice.now) && !child.met.contains(choice.now);
      if (!speaks) child.choice = paper_formulas(parts, ", ") + remark_on(choice, child);
    }
  }

  static const char* remark_on(const Choice& choice, const Branch& branch) {
    if (choice.postpones) return " (postponed)";
    return choice.next.is_null() && branch.met.contains(choice.now) ? " (met above)" : "";
  }

  bool demands_the_same(const Branch& branch, Automaton::Edge edge) const {
    const auto& [label, marks] = automaton_.graph[edge];
    std::set<Formula> literals = branch.met;
    std::erase_if(literals, [](Formula f) { return !is_literal(f); });
    for (std::size_t m = 0; m < marks.size(); ++m) {
      if (marks[m] == branch.postponed.contains(automaton_.eventualities[m])) return false;
    }
    return literals == std::set<Formula>(label.begin(), label.end()) &&
           required_closure(branch.next) ==
               required_closure(automaton_.graph[automaton_.target(edge)].obligations);
  }

  void finish(Branch& branch) {
    const auto found = std::ranges::find_if(
        unmatched_, [&](Automaton::Edge edge) { return demands_the_same(branch, edge); });
    if (found == unmatched_.end()) {
      return write(branch, "· dropped: another branch demands no more", "");
    }
    const auto& [label, marks] = automaton_.graph[*found];
    write(branch,
          fmt::format("⇒ on {} to state {}{}", paper_formulas(label, " ∧ "),
                      automaton_.target(*found), marks.any() ? ", marks " + marks_text(marks) : ""),
          "", Tone::Yes);
    unmatched_.erase(found);
  }

  const Automaton& automaton_;
  Automaton::State state_;
  std::vector<Automaton::Edge> unmatched_;
  std::vector<Branch> open_;
  std::vector<RuleLine> lines_;
};

}  // namespace

RuleByRule expand_rule_by_rule(Formula f, Budget& budget) {
  Tableau tableau(f, Letters::All, budget);
  tableau.grow(kMostExpandedStates);
  const Automaton& automaton = tableau.automaton();

  RuleByRule result;
  result.preamble = {{"φ", paper_formula(f)}, {"NNF", paper_formula(negation_normal_form(f))}};
  for (std::size_t m = 0; m < automaton.mark_count; ++m) {
    result.preamble.push_back(
        {fmt::format("mark {}", m),
         "on each edge that does not postpone " + paper_formula(automaton.eventualities[m])});
  }
  for (std::size_t state = 0; state < std::min(automaton.size(), kMostExpandedStates); ++state) {
    const auto& obligations = automaton.graph[state].obligations;
    result.states.push_back(
        {state,
         fmt::format("State {} owes {}", state,
                     obligations.empty() ? "nothing" : paper_formulas(obligations, ", ")),
         StateTree(automaton, state).grow()});
  }
  result.summary =
      tableau.complete()
          ? fmt::format("The tableau has {} and {}.", counted(automaton.size(), "state"),
                        counted(boost::num_edges(automaton.graph), "edge"))
          : fmt::format("These are the first {} states of at least {}; translate prints them all.",
                        kMostExpandedStates, automaton.size());
  return result;
}

}  // namespace ltlsplit::core
