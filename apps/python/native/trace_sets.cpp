#include "apps/python/native/trace_sets.hpp"

#include <fmt/core.h>

namespace ltlsplit::python {

Traces Traces::models(Request& request) {
  constexpr std::size_t kMostBits = 24;
  const Shape shape{request["prefix"], request["cycle"]};
  const std::size_t longest = longest_listable(request.spec, kMostBits);
  if (shape.length() > longest) {
    throw InputError(fmt::format("too many lassos to list: with {}, a shape can have {}",
                                 counted(request.spec.variables().size(), "variable"),
                                 counted(longest, "step")));
  }
  const auto store = std::make_shared<FormulaStore>();
  const Specification spec = unpack_specification(*store, packed(request.spec));
  return {store, spec.variables(), ShapeSet::models(spec, shape, request.budget, kMostBits)};
}

Variables Traces::named(const Names& names) const {
  Variables some = variables_;
  std::erase_if(some, [&](Formula v) { return std::ranges::count(names, v.name()) == 0; });
  return some;
}

Traces Traces::projected(const Names& V) const {
  return {store_, variables_, project(set_, named(V))};
}

Traces Traces::joined(const Traces& other) const {
  return {store_, variables_, join(set_, other.set_)};
}

bool Traces::has(const std::string& lasso) const {
  FormulaStore theirs;
  Lasso ours = unpack_lasso(theirs, Json::parse(lasso));
  for (Letter& letter : ours.letters) {
    letter = named(names_in(letter));
    std::sort(letter.begin(), letter.end());
  }
  return set_.has(ours);
}

std::optional<std::pair<std::string, std::size_t>> Traces::next(std::size_t position) const {
  const std::optional<Lasso> member = set_.next(position);
  if (!member) return std::nullopt;
  return std::pair(json_line(lasso_json(*member, variables_)), position);
}

}  // namespace ltlsplit::python
