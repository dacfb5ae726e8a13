#include "decomp/local/locality.hpp"

namespace ltlsplit::core {

std::optional<Lasso> Locality::start(std::uint64_t work) {
  loosen();
  if (bounds_.have_met()) return std::nullopt;
  // Under a false assumption nothing is tied.
  std::vector<Formula> conjuncts{spec_.formula};
  for (const Scope& scope : pieces_.tree().scopes()) conjuncts.push_back(scope.assumption);
  const Formula wanted = spec_.formula.store().conjunction(conjuncts);
  const Answer answer = ask_within(wanted, work, environment_);
  if (answer.verdict != Verdict::Satisfiable) return std::nullopt;

  link_in_windows(answer.model);
  for (bool gained = true; gained && !bounds_.have_met();) {
    const auto other = links_.model_for_failed_window(wanted, work, environment_.budget);
    gained = other && link_in_windows(*other);
  }
  loosen();
  return answer.model;
}

bool Locality::loosen() {
  if (bounds_.have_met() || !loose_.loosen(environment_)) return false;
  for (const LoosePiece& found : loose_.found()) links_.pass_over(found.piece);
  return true;
}

bool Locality::link_in_windows(const Lasso& model) {
  return !bounds_.have_met() && links_.link_in_windows(model, environment_.budget);
}

void Locality::go_on_from(const ModelPair& models) {
  if (passed_over_++ < pause_) return;
  const bool linked = link_in_windows(models.left) || link_in_windows(models.right);
  pause_ = loosen() || linked ? 0 : 2 * pause_ + 1;
  passed_over_ = 0;
}

}  // namespace ltlsplit::core
