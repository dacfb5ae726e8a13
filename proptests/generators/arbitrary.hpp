// The examples of a property as a rapidcheck generator, with their shrinks.
#pragma once

#include <rapidcheck.h>

#include "proptests/property.hpp"

namespace ltlsplit::core {

/// Each value is the result of a trial with at most `work`. `property` must outlive the generator.
rc::Gen<TrialResult> arbitrary_trial(const Property& property, std::uint64_t work);

/// How rapidcheck prints a counterexample.
void showValue(const TrialResult& result, std::ostream& out);

}  // namespace ltlsplit::core
