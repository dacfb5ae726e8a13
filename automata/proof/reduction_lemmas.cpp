#include "automata/proof/reduction_lemmas.hpp"

#include "automata/proof/conjuncts.hpp"
#include "automata/proof/local_laws.hpp"
#include "automata/proof/propagator.hpp"
#include "ltl/errors.hpp"
#include "ltl/polarity.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

/// What a subformula has become, with the lemmas that tie the two together.
struct Image {
  Formula formula;
  Clauses lemmas = {};
};

class ReductionProver {
 public:
  ReductionProver(Derivation& derivation, const ReductionStep& step)
      : derivation_(derivation),
        step_(step),
        Q_(derivation.of(step.before)),
        all_(step.before),
        conjuncts_(derivation, Q_) {}

  Clause eliminated_variables() {
    std::unordered_map<Formula, Elimination> replaced;
    for (const Elimination& elimination : step_.eliminated)
      replaced[elimination.variable] = elimination;
    const std::vector<Polarity> polarity = polarities(all_);
    std::vector<Image> images(all_.size());
    for (std::size_t i = 0; i < all_.size(); ++i) {
      const auto found = replaced.find(all_[i]);
      images[i] = found != replaced.end() ? image_of(found->second)
                                          : rebuilt(i, images, polarity[i], conjuncts_.guard());
    }
    return by_propagation(derivation_, {-Q_, derivation_.of(step_.after)},
                          images.back().lemmas + Clauses{conjuncts_.guard_holds()} +
                              derivation_.axioms(Derivation::kTrue));
  }

  Clause propagated_facts() {
    const std::vector<KnownValue> facts = facts_of(step_.before);
    for (const KnownValue& fact : facts) {
      const Clauses opposite = conjuncts_.now(-literal_of(fact));
      if (opposite.empty()) continue;
      return by_propagation(derivation_, {-Q_}, opposite + conjuncts_.now(literal_of(fact)));
    }
    Image all{step_.before.store().constant(true)};
    const std::vector<Image> images = images_of(facts);
    for (std::size_t i = 0; i < facts.size(); ++i) {
      const Image conjunct = restated(facts[i], images[i]);
      all.formula = make_folded(Op::And, all.formula, conjunct.formula);
      all.lemmas = {by_template(derivation_, {-Q_, derivation_.of(all.formula)},
                                all.lemmas + conjunct.lemmas)};
    }
    self_check(all.formula == step_.after, "the proof of a reduction ends at another formula");
    return all.lemmas.front();
  }

 private:
  Literal literal_of(const KnownValue& fact) {
    return fact.value ? derivation_.of(fact.formula) : -derivation_.of(fact.formula);
  }

  /// Subformula i from the images of its operands, with lemmas that hold under `premise`.
  Image rebuilt(std::size_t i, const std::vector<Image>& images, Polarity wanted, Literal premise) {
    const Formula f = all_[i];
    if (arity(f.op()) == 0 || (!wanted.positive && !wanted.negative)) return {f};
    const Image& a = images[all_.left(i)];
    const Image b = arity(f.op()) == 2 ? images[all_.right(i)] : Image{};
    Image result{make_folded(f.op(), a.formula, b.formula)};
    const Literal from = derivation_.of(f);
    const Literal to = derivation_.of(result.formula);
    if (from == to) return result;
    const Clauses given = a.lemmas + b.lemmas +
                          Clauses{premise == conjuncts_.guard() ? conjuncts_.guard_stays()
                                                                : conjuncts_.guard_holds()};
    if (wanted.positive)
      result.lemmas.push_back(by_template(derivation_, {-premise, -from, to}, given));
    if (wanted.negative)
      result.lemmas.push_back(by_template(derivation_, {-premise, from, -to}, given));
    return result;
  }

  Image image_of(const Elimination& elimination) {
    if (elimination.reason.formula.is_null()) return {elimination.by};
    const Literal fact = literal_of(elimination.reason);
    const Clauses given = axioms_near(derivation_, {fact}, 2) + Clauses{conjuncts_.always(fact)};
    const Literal from = derivation_.of(elimination.variable);
    const Literal to = derivation_.of(elimination.by);
    return {elimination.by,
            {by_template(derivation_, {-conjuncts_.guard(), -from, to}, given),
             by_template(derivation_, {-conjuncts_.guard(), from, -to}, given)}};
  }

  /// Each fact's formula, as Reduction rewrites it by the other facts.
  std::vector<Image> images_of(const std::vector<KnownValue>& facts) {
    FormulaStore& store = step_.before.store();
    std::unordered_multimap<Formula, std::size_t> facts_about;
    for (std::size_t k = 0; k < facts.size(); ++k) facts_about.emplace(facts[k].formula, k);
    const auto for_facts_about = [&](std::size_t i, auto visit) {
      const auto [first, last] = facts_about.equal_range(all_[i]);
      for (auto entry = first; entry != last; ++entry) visit(facts[entry->second], entry->second);
    };
    // Only what lies inside a fact is needed.
    std::vector<Polarity> polarity(all_.size());
    for (std::size_t i = 0; i < all_.size(); ++i) {
      for_facts_about(i, [&](const KnownValue& fact, std::size_t) {
        (fact.value ? polarity[i].positive : polarity[i].negative) = true;
      });
    }
    polarity = polarities(all_, std::move(polarity));

    std::vector<Image> anywhere(all_.size());
    std::vector<Image> at_start(all_.size());
    std::vector<Image> result(facts.size());
    for (std::size_t i = 0; i < all_.size(); ++i) {
      const auto alike = [&](std::size_t k) { return at_start[k].formula == anywhere[k].formula; };
      const bool same = is_temporal(all_[i].op()) || (alike(all_.left(i)) && alike(all_.right(i)));
      const Image own = rebuilt(i, anywhere, polarity[i], conjuncts_.guard());
      at_start[i] = same ? own : rebuilt(i, at_start, polarity[i], Q_);
      anywhere[i] = own;
      for_facts_about(i, [&](const KnownValue& fact, std::size_t k) {
        result[k] = fact.always ? own : at_start[i];
      });
      for_facts_about(i, [&](const KnownValue& fact, std::size_t) {
        const Formula value = store.constant(fact.value);
        at_start[i] = {value, conjuncts_.now(literal_of(fact))};
        if (fact.always) anywhere[i] = {value, {conjuncts_.always(literal_of(fact))}};
      });
    }
    return result;
  }

  /// The conjunct that a fact becomes, with lemmas that derive it from Q.
  Image restated(const KnownValue& fact, const Image& image) {
    const Formula body = fact.value ? image.formula : make_folded(Op::Not, image.formula);
    const Formula conjunct = fact.always ? make_folded(Op::Always, body) : body;
    if (Clauses known = conjuncts_.now(derivation_.of(conjunct)); !known.empty()) {
      return {conjunct, known};
    }
    const Clauses holds{conjuncts_.guard_holds()};
    if (!fact.always) return {conjunct, holds + conjuncts_.now(literal_of(fact)) + image.lemmas};
    const Clauses given{conjuncts_.always(literal_of(fact)), conjuncts_.guard_stays()};
    return {conjunct, holds + Clauses{by_template(derivation_,
                                                  {-conjuncts_.guard(), derivation_.of(conjunct)},
                                                  given + image.lemmas)}};
  }

  Derivation& derivation_;
  const ReductionStep& step_;
  const Literal Q_;
  const Subformulas all_;
  const Conjuncts conjuncts_;
};

}  // namespace

Clause prove_reduction(Derivation& derivation, const ReductionStep& step) {
  ReductionProver prover(derivation, step);
  return step.eliminated.empty() ? prover.propagated_facts() : prover.eliminated_variables();
}

}  // namespace ltlsplit::core
