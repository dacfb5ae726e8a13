// The four rules that make clauses.
//
// The guarantee: every clause here is valid, which is to say true at every step of every trace.
// The specification is never assumed, so no clause can be used at the wrong step, or for the wrong
// question. A clause that includes a valid one is valid, so each rule takes stronger premises and
// gives weaker conclusions as well.
// Tested by tests/check/rules_test.cpp and unsound_test.cpp, and against the reference engine in
// random_steps_test.cpp.
#pragma once

#include <span>
#include <vector>

#include "check/nodes.hpp"

namespace ltlsplit::check {

/// Clauses are numbered from 0, in the order in which they are proved.
enum class Clause : std::uint32_t {};

class Kernel {
 public:
  Kernel(Nodes& nodes, Meter& meter) : nodes_(nodes), meter_(meter) {}

  // Each rule checks the stated clause and adds it.
  void axiom(const Literals& stated);
  void rup(const Literals& stated, const std::vector<Clause>& hints);
  void next(const Literals& stated, Clause premise);
  void induct(Literal not_i, Literal not_u, Clause never_b, Clause keeps_i);

  /// Whether the clause has only these literals, which shows that their disjunction is valid.
  bool within(Clause clause, const Literals& allowed);

  std::size_t size() const { return starts_.size() - 1; }

 private:
  std::span<const Literal> literals(Clause clause) const;
  bool includes_axiom(Node node, const Literals& stated);
  void add(const Literals& stated);

  // One set of literals, the false ones, serves all the rules.
  void assume_false(const Literals& literals);
  void set_false(Literal literal) { marks_[literal.code] = epoch_; }
  bool is_false(Literal literal) const {
    return literal.code < marks_.size() && marks_[literal.code] == epoch_;
  }

  Nodes& nodes_;
  Meter& meter_;
  Literals literals_;                     ///< of all clauses, each without repetitions
  std::vector<std::uint32_t> starts_{0};  ///< of each clause in `literals_`
  std::vector<std::uint32_t> marks_;  ///< for each literal, the last epoch in which it was false
  std::uint32_t epoch_ = 0;           ///< the file's limit keeps it from overflowing
};

}  // namespace ltlsplit::check
