// Seeded choices, formulas and lassos for the checker's random tests.
#pragma once

#include <random>

#include "ltl/lasso.hpp"
#include "tests/check/draft.hpp"

namespace ltlsplit::check {

class Dice {
 public:
  explicit Dice(unsigned seed) : random_(seed) {}

  std::size_t below(std::size_t bound) { return random_() % bound; }
  bool one_in(std::size_t n) { return below(n) == 0; }
  template <class Item>
  Item pick(const std::vector<Item>& items) {
    return items[below(items.size())];
  }
  core::Variables subset(core::Variables items) {
    std::erase_if(items, [&](Formula) { return one_in(2); });
    return items;
  }

  Formula formula(const std::vector<Formula>& leaves, std::size_t operators, bool temporal = true) {
    std::vector<Formula> made{pick(leaves)};
    while (made.size() <= operators) {
      const auto op = static_cast<core::Op>(static_cast<std::size_t>(core::Op::Not) + below(13));
      if (is_temporal(op) && !temporal) continue;
      Formula left = made.back(), right = pick(one_in(3) ? made : leaves);
      if (arity(op) == 2 && one_in(2)) std::swap(left, right);
      made.push_back(make(op, left, arity(op) == 2 ? right : Formula()));
    }
    return made.back();
  }

  /// Gives the variables new values, which change at about one step in `calm`.
  core::Lasso vary(core::Lasso lasso, const core::Variables& variables, std::size_t calm = 2) {
    for (const Formula variable : variables) {
      bool value = one_in(2);
      for (core::Letter& letter : lasso.letters) {
        value = value != one_in(calm);
        assign(letter, variable, value);
      }
    }
    return lasso;
  }

  core::Lasso blank_lasso(std::size_t steps) {
    return {std::vector<core::Letter>(steps), below(steps)};
  }

 private:
  std::mt19937 random_;
};

inline std::string model_line(int number, const core::Lasso& lasso, Draft& draft) {
  std::string line = 'm' + std::to_string(number) + " model";
  for (std::size_t step = 0; step < lasso.letters.size(); ++step) {
    line += (step == lasso.loop ? " cycle" : "") + draft.labels(lasso.letters[step]) + " ;";
  }
  return line;
}

}  // namespace ltlsplit::check
