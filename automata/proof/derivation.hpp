// A certificate while it is being written: nodes, valid clauses with their reasons, and steps.
//
// The rules are those of docs/certificate-format.md. Nothing here checks them: that is for check/.
#pragma once

#include <boost/container_hash/hash.hpp>
#include <unordered_map>
#include <variant>

#include "ltl/budget.hpp"
#include "ltl/formula.hpp"
#include "ltl/vectors.hpp"

namespace ltlsplit::core {

/// The number of a node, or with a minus sign its negation.
using Literal = int;
using Literals = std::vector<Literal>;
enum class Clause : std::uint32_t {};
using Clauses = std::vector<Clause>;

Literals negations(Literals literals);

/// Whatever adds a clause spends the budget, and throws LimitReached.
class Derivation {
 public:
  enum class Kind : std::uint8_t { True, Variable, Copy, And, Next, Until };
  static constexpr Literal kTrue = 1;

  explicit Derivation(Budget& budget);
  Budget& budget() { return budget_; }

  /// From now on the variable `primed` stands for the checker's copy of `output`.
  void declare_copy(Formula primed, Formula output);
  Literal copy_of(Formula output) { return node(Kind::Copy, {of(output)}); }
  Literal of(Formula f);
  Literals of(const std::vector<Formula>& formulas);
  /// An operator as the checker reads it. `b` is ignored for a unary one.
  Literal apply(Op op, Literal a, Literal b = 0);
  /// One node for all operands; but kTrue for none, and a single one as it is.
  Literal conjunction(const Literals& operands);
  Literal next(Literal a) { return (a > 0 ? 1 : -1) * node(Kind::Next, {std::abs(a)}); }

  /// Of the literal's node.
  Kind kind(Literal l) const { return nodes_[index(l)].kind; }
  Literals operands(Literal l) const { return nodes_[index(l)].operands; }
  bool is_wide(Literal l) const { return nodes_[index(l)].operands.size() > 2; }
  /// For a conjunction: one for each operand in order, and then the one that concludes it.
  Clauses axioms(Literal l);

  Clause rup(Literals literals, Clauses hints);
  Clause next(Clause clause);
  Clauses next(Clauses clauses);
  /// !i | !u, from !i | !u | !b and !i | !u | X i.
  Clause induct(Literal i, Literal u, Clause never_met, Clause kept);
  /// Valid until the next clause is added.
  const Literals& literals(Clause clause) const { return clauses_[index(clause)].literals; }

  /// A line that is neither a node nor a clause, such as a partition step or the claim.
  using Token = std::variant<std::string, Literal, Clause>;
  using Line = std::vector<Token>;
  void add_line(Line line) { lines_.push_back(std::move(line)); }

  /// The lines, each after the nodes and clauses that it needs. The others are left out.
  std::string text() const;

 private:
  friend class CertificateText;
  enum class Rule : std::uint8_t { Axiom, Rup, Next, Induct };
  struct Node {
    Kind kind;
    Literals operands;
    Formula variable = {};
    Clauses axioms = {};
  };
  struct Derived {
    Rule rule;
    Literals literals;
    Clauses premises;
  };

  static std::size_t index(Literal l) { return static_cast<std::size_t>(std::abs(l) - 1); }
  static std::size_t index(Clause clause) { return static_cast<std::size_t>(clause); }
  Literal node(Kind kind, Literals operands);
  Literal& memo(Formula f);
  Clause add(Rule rule, Literals literals, Clauses premises = {});

  Budget& budget_;
  std::vector<Node> nodes_;
  std::unordered_map<std::pair<Kind, Literals>, Literal, boost::hash<std::pair<Kind, Literals>>>
      numbers_;
  /// By a formula's id; 0 if it has not been met.
  Literals of_formula_;
  std::vector<Derived> clauses_;
  std::unordered_map<Clause, Clause> one_step_later_;
  std::vector<Line> lines_;
};

using Line = Derivation::Line;

template <class Items>
Line tokens(const Items& items) {
  return {items.begin(), items.end()};
}

/// A name or a formula, as a certificate spells it: a JSON string.
std::string as_json_string(std::string_view text);

}  // namespace ltlsplit::core
