#include "ltl/lasso.hpp"

#include <algorithm>
#include <numeric>

namespace ltlsplit::core {

bool is_true(const Letter& letter, Formula variable) {
  return std::binary_search(letter.begin(), letter.end(), variable);
}

void assign(Letter& letter, Formula variable, bool value) {
  const auto place = std::lower_bound(letter.begin(), letter.end(), variable);
  const bool present = place != letter.end() && *place == variable;
  if (value && !present) letter.insert(place, variable);
  if (!value && present) letter.erase(place);
}

Variables true_among(const Letter& letter, Variables variables) {
  std::erase_if(variables, [&](Formula variable) { return !is_true(letter, variable); });
  return variables;
}

Shape common_shape(Shape a, Shape b) {
  return {std::max(a.prefix, b.prefix), std::lcm(a.cycle, b.cycle)};
}

Lasso reshape(const Lasso& lasso, Shape shape) {
  Lasso result{{}, shape.prefix};
  for (std::size_t step = 0; step < shape.length(); ++step) {
    result.letters.push_back(lasso.at(step));
  }
  return result;
}

Lasso shortest(Lasso lasso) {
  auto& letters = lasso.letters;
  const std::size_t cycle = lasso.shape().cycle;
  const auto has_period = [&](std::size_t period) {
    for (std::size_t i = lasso.loop + period; i < letters.size(); ++i) {
      if (letters[i] != letters[i - period]) return false;
    }
    return true;
  };
  std::size_t period = 1;
  while (cycle % period != 0 || !has_period(period)) ++period;
  letters.resize(lasso.loop + period);
  while (lasso.loop > 0 && letters[lasso.loop - 1] == letters.back()) {
    letters.pop_back();
    --lasso.loop;
  }
  return lasso;
}

Lasso restrict_to(const Lasso& lasso, Variables variables) {
  std::sort(variables.begin(), variables.end());
  variables.erase(std::unique(variables.begin(), variables.end()), variables.end());
  Lasso result{{}, lasso.loop};
  for (const Letter& letter : lasso.letters)
    result.letters.push_back(true_among(letter, variables));
  return result;
}

Lasso join_on(Variables set, const Lasso& left, const Lasso& right) {
  std::sort(set.begin(), set.end());
  Lasso join = restrict_to(left, set);
  for (std::size_t step = 0; step < join.letters.size(); ++step) {
    Letter& letter = join.letters[step];
    const auto from_left = std::ssize(letter);
    std::ranges::set_difference(right.letters[step], set, std::back_inserter(letter));
    std::inplace_merge(letter.begin(), letter.begin() + from_left, letter.end());
  }
  return join;
}

Lasso overlay(const Lasso& a, const Lasso& b) {
  Lasso result = reshape(a, common_shape(a.shape(), b.shape()));
  for (std::size_t step = 0; step < result.letters.size(); ++step) {
    for (Formula variable : b.at(step)) assign(result.letters[step], variable, true);
  }
  return result;
}

}  // namespace ltlsplit::core
