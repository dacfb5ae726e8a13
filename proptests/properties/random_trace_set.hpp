// Random finite sets of traces of different shapes.
//
// Unrelated random traces never agree on a variable, so their join would be empty. Here each
// trace takes each variable from one of just two lassos.
#pragma once

#include "proptests/oracles/trace_set.hpp"
#include "proptests/trial.hpp"

namespace ltlsplit::core {

/// Over the inputs and `outputs`, from the trial's lassos "alpha" and "beta".
TraceSet random_trace_set(Trial& trial, const std::string& name, const Variables& outputs);

}  // namespace ltlsplit::core
