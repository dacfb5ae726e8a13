#include "decomp/split/constants.hpp"

#include "ltl/evaluate.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkForConstants = 40'000;

}  // namespace

Formula with_constants_apart(Formula phi, const Partition& blocks, const Environment& environment) {
  FormulaStore& store = phi.store();
  std::vector<Formula> always;
  for (const Variables& block : blocks) {
    if (block.size() == 1) always.insert(always.end(), {block.front(), !block.front()});
  }
  Budget allowance(environment.budget, kWorkForConstants);
  Answer answer;
  within_allowance(environment.budget, [&] {
    while (!always.empty()) {
      answer = ask_within(phi & !G(store.conjunction(always)), kWorkForConstants,
                          {environment.checker, allowance});
      if (answer.verdict != Verdict::Satisfiable) return;
      std::erase_if(always, [&](Formula literal) { return !satisfies(answer.model, G(literal)); });
    }
  });
  if (answer.verdict != Verdict::Unsatisfiable) return phi;

  Substitution values;
  for (Formula literal : always) {
    values[variable_of(literal)] = store.constant(!literal.is(Op::Not));
  }
  Formula result = simplify(phi, values);
  for (Formula literal : always) result = make_folded(Op::And, result, G(literal));
  return result;
}

}  // namespace ltlsplit::core
