#include "proptests/generators/operators.hpp"

#include <algorithm>
#include <sstream>

#include "ltl/errors.hpp"
#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/dialect.hpp"
#include "ltl/subformulas.hpp"

namespace ltlsplit::core {

Operators read_operators(std::string list) {
  std::replace(list.begin(), list.end(), ',', ' ');
  Operators operators;
  std::istringstream words(list);
  for (std::string word; words >> word;) {
    const Spelling* spelling = spelling_at_start(word);
    if (spelling == nullptr || spelling->text != word ||
        spelling->kind != Spelling::Kind::Supported) {
      throw InputError(
          "--operators: " + in_quotes(word) +
          " is none of ! & | -> <-> xor X F G U R W M true false; put commas between them");
    }
    operators.push_back(spelling->op);
  }
  if (std::none_of(operators.begin(), operators.end(), [](Op op) { return arity(op) > 0; }))
    throw InputError("--operators names no operator");
  return operators;
}

bool allows(const Operators& allowed, Op op) {
  return allowed.empty() || op == Op::Variable ||
         std::find(allowed.begin(), allowed.end(), op) != allowed.end();
}

bool is_written_with(const Operators& allowed, Formula f) {
  if (allowed.empty()) return true;
  const Subformulas all(f);
  return std::all_of(all.begin(), all.end(), [&](Formula g) { return allows(allowed, g.op()); });
}

Formula with_operators(Random& random, const Operators& allowed, Formula f) {
  if (allowed.empty()) return f;
  return fold<Formula>(f, [&](Formula g, Formula left, Formula right) {
    if (arity(g.op()) == 0) return g;
    if (arity(g.op()) == 1) right = {};
    if (allows(allowed, g.op())) return make(g.op(), left, right);
    // In the order of Op, so that the order of the user's list does not matter.
    Operators others;
    for (std::size_t i = 0; i < kOpCount; ++i) {
      const auto op = static_cast<Op>(i);
      if (arity(op) == arity(g.op()) && allows(allowed, op)) others.push_back(op);
    }
    return others.empty() ? left : make(random.pick(others), left, right);
  });
}

}  // namespace ltlsplit::core
