// The paper's results must hold whatever is chosen and whichever trace the model checker returns.
// The reference engine leaves variables false where it can, which would hide many faults.
#pragma once

#include "proptests/trial.hpp"

namespace ltlsplit::core {

/// A model of the formula, if it has one, that is less regular than the engine's.
std::optional<Lasso> random_model(Trial& trial, Formula f);

using PaperMethod = Decomposition (*)(const Specification&, const Environment&);

/// Runs `dc` or `ndc` to its end, with random choices and random witnesses.
Decomposition run_at_random(Trial& trial, PaperMethod method, Observer* observer = nullptr);

}  // namespace ltlsplit::core
