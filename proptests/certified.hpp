// Has the checker in check/ confirm what the fast engine and the default algorithm say.
#pragma once

#include "automata/fast/techniques.hpp"
#include "check/check.hpp"
#include "decomp/proof/certificate.hpp"
#include "proptests/trial.hpp"

namespace ltlsplit::core {

/// Writes the certificate, and returns what it proves. Throws check::Rejected, and what
/// `write_certificate` throws.
check::Verdict certified_verdict(const Specification& spec, const Assertion& assertion,
                                 const Environment& environment);

/// Says what `checker` says, but "unsatisfiable" only with a certificate that is accepted; without
/// one it throws. Certifying counts as no work, so the answers stay the same.
std::unique_ptr<ModelChecker> with_certified_refutations(std::unique_ptr<ModelChecker> checker);

/// For a property. Its refutations are certified if the trial asks for that.
std::unique_ptr<ModelChecker> fast_checker_for(const Trial& trial,
                                               const Techniques& techniques = {});

}  // namespace ltlsplit::core
