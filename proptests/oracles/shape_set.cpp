#include "proptests/oracles/shape_set.hpp"

#include <algorithm>
#include <bit>

#include "ltl/evaluate.hpp"

namespace ltlsplit::core {

std::size_t longest_listable(const Specification& spec, std::size_t most_bits) {
  return most_bits / std::max<std::size_t>(spec.inputs.size() + spec.outputs.size(), 1);
}

ShapeSet::ShapeSet(Variables inputs, Variables outputs, Shape shape)
    : inputs_(std::move(inputs)),
      outputs_(std::move(outputs)),
      shape_(shape),
      columns_((Code{1} << (inputs_.size() + outputs_.size()) * shape.length()) - 1),
      members_(columns_ + 1) {}

ShapeSet ShapeSet::models(const Specification& spec, Shape shape, Budget& budget,
                          std::size_t most_bits) {
  if (shape.length() > longest_listable(spec, most_bits)) throw LimitReached(Limit::Work);
  ShapeSet result(spec.inputs, spec.outputs, shape);
  const Subformulas phi(spec.formula);
  // In the order of the Gray code, where each lasso differs from the last in one bit.
  Lasso lasso = result.decode(0);
  for (Code step = 0, code = 0; step <= result.columns_; ++step) {
    budget.spend();
    if (step > 0) {
      const auto bit = static_cast<std::size_t>(std::countr_zero(step));
      code ^= Code{1} << bit;
      assign(lasso.letters[bit % shape.length()], result.variable(bit), (code >> bit & 1U) != 0);
    }
    result.members_[code] = satisfies(lasso, phi);
  }
  return result;
}

Formula ShapeSet::variable(std::size_t bit) const {
  const std::size_t index = bit / shape_.length();
  return index < inputs_.size() ? inputs_[index] : outputs_[index - inputs_.size()];
}

ShapeSet::Code ShapeSet::columns_of(const Variables& V) const {
  Code columns = 0;
  for (std::size_t bit = 0; Code{1} << bit < members_.size(); ++bit) {
    if (contains(inputs_, variable(bit)) || contains(V, variable(bit))) columns |= Code{1} << bit;
  }
  return columns;
}

Lasso ShapeSet::decode(Code code) const {
  Lasso lasso{std::vector<Letter>(shape_.length()), shape_.prefix};
  for (std::size_t bit = 0; code >> bit != 0; ++bit) {
    assign(lasso.letters[bit % shape_.length()], variable(bit), (code >> bit & 1U) != 0);
  }
  return lasso;
}

ShapeSet ShapeSet::emptied(Code columns) const {
  ShapeSet result(inputs_, outputs_, shape_);
  result.columns_ = columns;
  return result;
}

std::vector<Lasso> ShapeSet::traces() const {
  std::vector<Lasso> result;
  for (Code position = 0; const auto member = next(position);) result.push_back(*member);
  return result;
}

std::optional<Lasso> ShapeSet::next(std::size_t& position) const {
  while (position < members_.size() && !members_[position]) ++position;
  if (position >= members_.size()) return std::nullopt;
  return decode(position++);
}

bool ShapeSet::has(const Lasso& trace) const {
  Code code = 0;
  for (std::size_t bit = 0; Code{1} << bit < members_.size(); ++bit) {
    if (is_true(trace.at(bit % shape_.length()), variable(bit))) code |= Code{1} << bit;
  }
  return members_[code] && shortest(decode(code)) == shortest(trace);
}

std::size_t ShapeSet::size() const {
  return static_cast<std::size_t>(std::count(members_.begin(), members_.end(), true));
}

bool ShapeSet::empty() const {
  return std::find(members_.begin(), members_.end(), true) == members_.end();
}

ShapeSet project(const ShapeSet& sigma, const Variables& V) {
  ShapeSet result = sigma.emptied(sigma.columns_ & sigma.columns_of(V));
  for (ShapeSet::Code code = 0; code <= sigma.columns_; ++code) {
    if (sigma.members_[code]) result.members_[code & result.columns_] = true;
  }
  return result;
}

ShapeSet join(const ShapeSet& first, const ShapeSet& second) {
  ShapeSet result = first.emptied(first.columns_ | second.columns_);
  for (ShapeSet::Code code = 0; code <= result.columns_; ++code) {
    if ((code & ~result.columns_) != 0) continue;
    result.members_[code] =
        first.members_[code & first.columns_] && second.members_[code & second.columns_];
  }
  return result;
}

bool is_subset(const ShapeSet& small, const ShapeSet& large) {
  return small.columns_ == large.columns_ &&
         std::equal(small.members_.begin(), small.members_.end(), large.members_.begin(),
                    [](bool in_small, bool in_large) { return !in_small || in_large; });
}

ShapeSet ShapeSet::recombined(const Variables& V) const {
  return join(project(*this, V), project(*this, without(outputs_, V)));
}

std::optional<Dependence> ShapeSet::dependence(const Variables& V) const {
  const ShapeSet joined = recombined(V);
  for (Code stray = 0; stray < members_.size(); ++stray) {
    if (!joined.members_[stray] || members_[stray]) continue;
    const auto member_that_agrees_on = [&](const Variables& side) {
      const Code columns = columns_of(side);
      Code code = 0;
      while (!members_[code] || ((code ^ stray) & columns) != 0) ++code;
      return decode(code);
    };
    return Dependence{V, member_that_agrees_on(V), member_that_agrees_on(without(outputs_, V)),
                      decode(stray)};
  }
  return std::nullopt;
}

}  // namespace ltlsplit::core
