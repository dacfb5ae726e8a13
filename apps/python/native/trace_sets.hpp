// A ShapeSet that Python holds. Its variables are in a store that never changes again, so any
// number of threads may read it.
#pragma once

#include "apps/python/native/request.hpp"
#include "proptests/oracles/shape_set.hpp"

namespace ltlsplit::python {

/// Sets that meet must have one shape and the same lists of variables, which Python checks.
class Traces {
 public:
  using Names = std::vector<std::string>;

  /// Throws InputError if there are too many lassos to list, and LimitReached.
  static Traces models(Request& request);

  Traces projected(const Names& V) const;
  Traces joined(const Traces& other) const;
  bool is_subset_of(const Traces& other) const { return is_subset(set_, other.set_); }
  std::size_t size() const { return set_.size(); }
  /// The lasso, in JSON, mentions only the variables of the specification.
  bool has(const std::string& lasso) const;
  /// The first member from a position on, in JSON, and the position after it.
  std::optional<std::pair<std::string, std::size_t>> next(std::size_t position) const;

 private:
  Traces(std::shared_ptr<const FormulaStore> store, Variables variables, ShapeSet set)
      : store_(std::move(store)), variables_(std::move(variables)), set_(std::move(set)) {}
  Variables named(const Names& names) const;

  std::shared_ptr<const FormulaStore> store_;
  Variables variables_;
  ShapeSet set_;
};

}  // namespace ltlsplit::python
