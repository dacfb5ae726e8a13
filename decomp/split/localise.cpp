#include "decomp/split/localise.hpp"

#include <set>

#include "decomp/split/consequences.hpp"
#include "decomp/split/construction.hpp"
#include "decomp/weaken.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// For each subformula, and for a small formula as if it had this many more.
constexpr std::uint64_t kWorkOnSteps = 25;
constexpr std::uint64_t kExtraSize = 1'000;

class Localiser {
 public:
  Localiser(Formula phi, const Groups& groups, const Environment& environment)
      : tree_(phi),
        groups_(groups),
        environment_(environment),
        allowance_(environment.budget, kWorkOnSteps * (kExtraSize + Subformulas(phi).size())),
        steps_(phi, allowance_),
        consequences_(tree_, groups, steps_) {}

  std::vector<Formula> run() {
    std::vector<std::size_t> crossing;
    for (std::size_t place = 0; place < tree_.pieces().size(); ++place) {
      const Piece& piece = tree_.pieces()[place];
      if (groups_.in(piece.says.body).size() > 1) {
        crossing.push_back(place);
      } else {
        add(piece.says, Origin::Kept, piece.scope, place);
      }
    }
    for (const std::size_t place : crossing) separate(place);
    share_with_assumptions();
    localise_assumptions();
    while_allowed([&] { drop_implied(); });
    join_rules();

    std::vector<Requirement> all;
    for (const Entry& entry : entries_) all.push_back(entry.requirement);
    std::vector<Formula> formulas;
    for (const std::vector<Requirement>& own : deal_out(std::move(all), groups_.size())) {
      formulas.push_back(tree_.assemble(
          own, [&](std::size_t scope) { return assumption(scope, formulas.size()); }));
    }
    return formulas;
  }

 private:
  using Origin = Requirement::Origin;
  struct Entry {
    Requirement requirement;
    std::optional<Rule> rule;
  };

  /// Reasoning about consecutive steps is optional, so it just ends when its allowance does. What
  /// it has found by then costs nothing, and stays available.
  template <class Work>
  void while_allowed(Work work) {
    within_allowance(environment_.budget, work);
  }

  /// The statement mentions at most one group, and goes to that one unless another is given.
  void add(const Statement& says, Origin origin, std::size_t scope, std::size_t place,
           Group V = kNoGroup) {
    if (says.body.is(Op::True)) return;
    for (const Group mentioned : groups_.in(says.body)) V = mentioned;
    entries_.push_back({{says, origin, V, scope, place}, std::nullopt});
  }

  /// From the outermost scope that has one; null if none has. A definition by the inputs becomes a
  /// requirement of the output's own part, because other parts are about to rely on it.
  Formula definition(Formula output, Group V, std::size_t scope, std::size_t place) {
    Formula f;
    for (const std::size_t outer : tree_.path_to(scope)) {
      while_allowed([&] { f = consequences_.definition(output, V, outer); });
      if (f.is_null()) continue;
      if (V == kNoGroup && stated_.emplace(output, outer).second) {
        add({make_folded(Op::Iff, output, f), true}, Origin::Derived, outer, place);
      }
      break;
    }
    return f;
  }

  /// Replaces the outputs foreign to V that are defined by the inputs, or by them and `through`.
  Formula with_definitions(Formula f, Group V, Group through, std::size_t scope,
                           std::size_t place) {
    Substitution defined;
    for (Formula output : variables_of(f)) {
      if (!groups_.is_foreign(output, V)) continue;
      Formula by = definition(output, kNoGroup, scope, place);
      if (by.is_null() && through != kNoGroup) by = definition(output, through, scope, place);
      if (!by.is_null()) defined.emplace(output, by);
    }
    return defined.empty() ? f : simplify(f, defined);
  }

  void separate(std::size_t place) {
    environment_.budget.check();
    const Piece& piece = tree_.pieces()[place];
    const Formula body = piece.says.body;
    const auto give = [&](Formula f, Origin origin, Group V) {
      add({f, piece.says.always}, origin, piece.scope, place, V);
    };
    if (distributes_over_groups(body, groups_)) {
      for (const Group V : groups_.in(body)) give(share_of(body, groups_, V), Origin::Rewritten, V);
      return;
    }
    if (restate(piece, place)) return;
    const Formula rest = with_definitions(body, kNoGroup, kNoGroup, piece.scope, place);
    const std::vector<Group> undefined = groups_.in(rest);
    if (undefined.size() == 1) {
      const Group V = undefined.front();
      // V's own outputs read better than their definitions, but one of those may be what made a
      // foreign output vanish.
      const Formula own = with_definitions(body, V, kNoGroup, piece.scope, place);
      return give(groups_.in(own) == undefined ? own : rest, Origin::Rewritten, V);
    }
    if (!undefined.empty() && distributes_over_groups(rest, groups_)) {
      for (const Group V : undefined) give(share_of(rest, groups_, V), Origin::Rewritten, V);
      return;
    }
    if (explain({rest, piece.says.always}, place)) return;
    if (undefined.empty()) give(rest, Origin::Guessed, kNoGroup);
    for (const Group V : undefined) {
      const Formula nearly_own = with_definitions(body, V, V, piece.scope, place);
      give(approximate(nearly_own, groups_, V).weak, Origin::Guessed, V);
    }
  }

  /// Gives the piece to each group in whose terms the author has defined all its other outputs.
  bool restate(const Piece& piece, std::size_t place) {
    const Formula body = piece.says.body;
    const std::size_t before = entries_.size();
    for (const Group V : groups_.in(body)) {
      Substitution defined;
      for (Formula output : variables_of(body)) {
        if (!groups_.is_foreign(output, V)) continue;
        for (const std::size_t outer : tree_.path_to(piece.scope)) {
          const Formula by = consequences_.stated_definition(output, V, outer);
          if (!by.is_null() && !groups_.in(by).empty()) defined.emplace(output, by);
        }
      }
      const Formula own = simplify(body, defined);
      if (groups_.in(own) == std::vector{V})
        add({own, piece.says.always}, Origin::Rewritten, piece.scope, place);
    }
    return entries_.size() > before;
  }

  bool explain(const Statement& goal, std::size_t place) {
    const std::size_t scope = tree_.pieces()[place].scope;
    bool explained = false;
    std::vector<Rule> rules;
    while_allowed([&] {
      const Lits known = facts_in(scope, [](const Entry&) { return true; });
      explained = consequences_.explain(goal, scope, known, rules);
    });
    for (const Rule& rule : rules) {
      // Rules for the first steps serve only an explanation that covers the later ones.
      if (!explained && rule.always != goal.always) continue;
      const std::size_t before = entries_.size();
      add(rule.statement(), explained ? Origin::Derived : Origin::Guessed, scope, place);
      if (entries_.size() > before) entries_.back().rule = rule;
    }
    return explained;
  }

  /// The assumptions of a scope, and the chosen requirements that apply there.
  template <class Chosen>
  Lits facts_in(std::size_t scope, Chosen chosen) {
    Lits facts = consequences_.assumptions(scope);
    for (const std::size_t outer : tree_.path_to(scope)) {
      for (const Entry& entry : entries_) {
        if (entry.requirement.scope == outer && chosen(entry)) {
          facts.push_back(steps_.fact(entry.requirement.says));
        }
      }
    }
    return facts;
  }

  /// Where a requirement cannot be met, the outputs in its assumptions must make them false. So
  /// their groups need to know what it asks of the inputs.
  void share_with_assumptions() {
    for (std::size_t i = 0, count = entries_.size(); i < count; ++i) {
      environment_.budget.check();
      const Requirement r = entries_[i].requirement;
      for (const Group V : groups_.in(tree_.assumed_in(r.scope))) {
        Group& owner = entries_[i].requirement.group;
        if (owner == kNoGroup) owner = V;
        if (owner == V) continue;
        const Formula nearly_own = with_definitions(r.says.body, V, kNoGroup, r.scope, r.place);
        const Statement says{approximate(nearly_own, groups_, V).weak, r.says.always};
        add(says, Origin::Guessed, r.scope, r.place, V);
      }
    }
  }

  void localise_assumptions() {
    // NOLINTNEXTLINE(modernize-loop-convert): definitions are added on the way
    for (std::size_t i = 0; i < entries_.size(); ++i) {
      const Requirement r = entries_[i].requirement;
      for (const std::size_t scope : tree_.path_to(r.scope)) assumption(scope, r.group);
    }
  }

  Formula assumption(std::size_t number, Group V) {
    const auto [entry, is_new] = assumptions_.try_emplace({number, V});
    if (is_new) {
      const Scope& scope = tree_.scopes()[number];
      const Formula nearly_own =
          with_definitions(scope.assumption, V, V, scope.parent, scope.place);
      entry->second = approximate(nearly_own, groups_, V).strong;
    }
    return entry->second;
  }

  void drop_implied() {
    for (std::size_t i = entries_.size(); i-- > 0;) {
      const Requirement& r = entries_[i].requirement;
      if (r.origin == Origin::Kept) continue;
      const Lits others = facts_in(r.scope, [&](const Entry& other) {
        return &other != &entries_[i] &&
               (r.group == kNoGroup || other.requirement.group == r.group);
      });
      if (steps_.implies(others, r.says)) {
        entries_.erase(entries_.begin() + static_cast<std::ptrdiff_t>(i));
      }
    }
  }

  void join_rules() {
    std::vector<Entry> joined;
    for (Entry& entry : entries_) {
      const auto alike = [&](const Entry& other) {
        return other.rule && other.rule->concludes_as(*entry.rule) &&
               other.requirement.scope == entry.requirement.scope &&
               other.requirement.group == entry.requirement.group;
      };
      const auto first =
          entry.rule ? std::find_if(joined.begin(), joined.end(), alike) : joined.end();
      if (first == joined.end()) {
        joined.push_back(std::move(entry));
      } else {
        first->rule->cases.push_back(entry.rule->cases.front());
        first->requirement.says = first->rule->statement();
      }
    }
    entries_ = std::move(joined);
  }

  const ConjunctTree tree_;
  const Groups& groups_;
  const Environment& environment_;
  Budget allowance_;
  ConsecutiveSteps steps_;
  Consequences consequences_;
  std::vector<Entry> entries_;
  /// The outputs whose definitions are among the entries, with the scope.
  std::set<std::pair<Formula, std::size_t>> stated_;
  std::map<std::pair<std::size_t, Group>, Formula> assumptions_;
};

}  // namespace

std::vector<Formula> localise(Formula phi, const Groups& groups, const Environment& environment) {
  return Localiser(phi, groups, environment).run();
}

}  // namespace ltlsplit::core
