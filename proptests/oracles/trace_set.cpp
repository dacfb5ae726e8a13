#include "proptests/oracles/trace_set.hpp"

#include <algorithm>
#include <map>

#include "proptests/oracles/sets.hpp"

namespace ltlsplit::core {

TraceSet::TraceSet(Variables inputs, const Variables& outputs)
    : inputs_(std::move(inputs)), variables_(union_of(inputs_, outputs)) {
  std::sort(variables_.begin(), variables_.end());
}

void TraceSet::insert(const Lasso& trace) { traces_.insert(spelling(trace)); }

TraceSet project(const TraceSet& sigma, const Variables& V) {
  TraceSet result(sigma.inputs_, within(V, sigma.variables_));
  for (const Lasso& trace : sigma.traces_) result.insert(trace);
  return result;
}

TraceSet join(const TraceSet& first, const TraceSet& second) {
  const TraceSet shared(first.inputs_, within(first.variables_, second.variables_));
  std::map<Lasso, std::vector<const Lasso*>> partners;
  for (const Lasso& b : second.traces_) partners[shared.spelling(b)].push_back(&b);

  TraceSet result(first.inputs_, union_of(first.variables_, second.variables_));
  for (const Lasso& a : first.traces_) {
    for (const Lasso* b : partners[shared.spelling(a)]) result.insert(overlay(a, *b));
  }
  return result;
}

bool is_subset(const TraceSet& small, const TraceSet& large) {
  return small.variables_ == large.variables_ &&
         std::includes(large.traces_.begin(), large.traces_.end(), small.traces_.begin(),
                       small.traces_.end());
}

}  // namespace ltlsplit::core
