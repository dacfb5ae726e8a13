// Random finite sets of traces of different shapes.
//
// Unrelated random traces never agree on a variable, so their join would be empty. Here each
// trace takes each variable from one of just two lassos.
#pragma once

#include "proptests/oracles/trace_set.hpp"
#include "proptests/trial.hpp"

namespace ltlsplit::core {

/// Some mixes of the trial's lassos "alpha" and "beta", over the inputs and `outputs`.
TraceSet random_mixes(Trial& trial, const std::string& name, const Variables& outputs);

}  // namespace ltlsplit::core
