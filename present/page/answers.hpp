// The page of each command.
#pragma once

#include "decomp/verify.hpp"
#include "present/page/page.hpp"

namespace ltlsplit::core {

/// `other` is the run of the other algorithm, if there is one.
Page explanation_page(const Specification& spec, const Explanation& run,
                      const std::optional<Explanation>& other, const Telling& telling = {});
Page rules_page(Formula f, const RuleByRule& expansion);

// These take an answer that is not "unknown".
Page satisfiability_page(const Specification& spec, const Answer& answer);
Page evaluation_page(const Specification& spec, const Lasso& lasso);
Page independence_page(const Specification& spec, const Variables& V,
                       const std::optional<Dependence>& dependence);
Page verification_page(const Specification& spec, const Partition& partition,
                       const Verification& verified);

}  // namespace ltlsplit::core
