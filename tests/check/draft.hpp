// Writes certificates for the tests, from the product's formulas. It trusts whatever it is told,
// so it writes false certificates as readily as true ones.
#pragma once

#include <optional>
#include <string>
#include <unordered_map>
#include <unordered_set>
#include <vector>

#include "check/certificate.hpp"
#include "ltl/formula.hpp"

namespace ltlsplit::check {

using core::Formula;
/// Literals, which are formulas as `lower` returns them.
using Disjunction = std::vector<Formula>;
using Names = std::vector<std::string>;

/// The same formula with only true, variables, &, X, U and single negations.
Formula lower(Formula f);
inline Formula negate(Formula l) { return l.is(core::Op::Not) ? l.operand() : !l; }

/// The verdict in one line, such as "minimal {a b} {c}", or the message of the exception.
std::string outcome(const Specification& specification, const std::string& certificate,
                    const Limits& limits = {});

class Draft {
 public:
  /// A variable z' that is not declared stands for the copy of z.
  Draft(Formula phi, Names inputs, Names outputs);

  const Specification& specification() const { return specification_; }
  const std::string& text() const { return text_; }
  const std::vector<Disjunction>& clauses() const { return clauses_; }

  void line(const std::string& text) { text_ += text + '\n'; }
  /// Such as " n1 !n7". Defines the nodes that are new.
  std::string labels(const Disjunction& literals);
  /// Writes a clause line, and returns its label.
  std::string clause(const std::string& rule, Disjunction literals, const std::string& by = "");
  /// Writes the axioms of the subformulas, and `next` of those that lie under an X.
  void axioms(Formula literal);
  /// Tries propositional reasoning from all clauses so far, and then one induction.
  std::optional<std::string> prove(const Disjunction& goal);
  /// Without the induction.
  std::optional<std::string> prove_by_cases(const Disjunction& goal);

 private:
  void define(Formula node);
  /// Makes `falses` grow. Returns the hints if that ends in a false clause.
  std::optional<std::string> propagate(std::vector<char>& falses) const;

  Specification specification_;
  std::string text_ = "ltlsplit certificate 1\n";
  std::unordered_map<Formula, std::string> labels_;
  std::unordered_set<Formula> has_axioms_, has_next_axioms_;
  std::vector<Disjunction> clauses_;
};

/// Runs a script about a formula with the outputs a, b, c, d that occur in it, and expects the
/// result. A script is a certificate without its header and its nodes, in which
///   {f}            is the literal of the formula f, and {phi} that of the specification;
///   c RULE ...     is a clause line, and `prove {f} {g}` stands for the lines that prove a clause;
///   $2             is the clause of the second line of these two kinds;
///   ... !! reason  marks the line that must be rejected, with a part of the message.
/// Without a mark, the outcome must be `verdict`.
void expect_script(const std::string& formula, const std::string& script,
                   const std::string& verdict = "");

}  // namespace ltlsplit::check
