#include "api/crosschecking.hpp"

#include "api/certifying.hpp"

namespace ltlsplit::core {

std::string certificate_of_case(const Case& found, const Method& method,
                                const Allowance& allowance) {
  std::optional<Assertion> ours;
  if (std::holds_alternative<ByEmptyTableau>(found.finding.evidence)) ours = NoModel{};
  if (const auto* sets = std::get_if<ByFinerSets>(&found.finding.evidence))
    ours = IndependentSets{sets->finer};
  if (!ours) return "";
  Budget budget = allowance.start();
  Call call(method, budget, true);
  const Certificate made = certify(found.question, std::move(ours), call, true);
  return made.checked ? made.text : "";
}

}  // namespace ltlsplit::core
