#include "decomp/proof/loose_cuts.hpp"

#include "decomp/local/loose_pieces.hpp"
#include "decomp/proof/distribution.hpp"
#include "decomp/proof/equivalence.hpp"

namespace ltlsplit::core {
namespace {

class LooseCuts {
 public:
  LooseCuts(Refuter& refuter, const Projections& phi, const Pieces& pieces,
            const std::vector<LoosePiece>& loose)
      : refuter_(refuter),
        derivation_(refuter.derivation()),
        phi_(phi),
        pieces_(pieces),
        sets_(connected_outputs(phi.spec(), pieces, loose)),
        premises_(pieces.size()) {
    for (const LoosePiece& entry : loose) premises_[entry.piece] = entry.premises;
    std::vector<Formula> all;
    for (std::size_t piece = 0; piece < pieces.tree().pieces().size(); ++piece) {
      all.push_back(under_assumptions(piece, {}));
    }
    psi_ = phi.spec().formula.store().conjunction(all);
  }

  void write() {
    const Formula phi = phi_.spec().formula;
    const Clauses same = prove_equivalence(refuter_, phi, {psi_});
    derivation_.add_line({"same", derivation_.of(psi_), "by", same[0], same[1]});
    for (std::size_t bit = 1; bit < sets_.size(); bit *= 2) {
      Variables V;
      for (std::size_t k = 0; k < sets_.size(); ++k) {
        // In the Gray code, neighbours differ in one bit, so a piece between them crosses one cut.
        if (((k ^ (k / 2)) & bit) != 0) V = std::move(V) + sets_[k];
      }
      write_cut(V);
    }
    derivation_.add_line({"same", derivation_.of(phi), "by", same[1], same[0]});
  }

 private:
  Formula under_assumptions(std::size_t piece, const Substitution& primed) const {
    const Pieces::Entry& entry = pieces_[piece];
    const Formula own = substitute(entry.formula, primed);
    return entry.scope == 0 ? own : implies(pieces_.assumed_in(entry.scope), own);
  }

  void write_cut(const Variables& V) {
    const Variables W = phi_.complement(V);
    V_primed_.clear();
    W_primed_.clear();
    for (Formula z : V) V_primed_[z] = phi_.primed(z);
    for (Formula z : W) W_primed_[z] = phi_.primed(z);
    const Literals goal =
        derivation_.of({!substitute(psi_, W_primed_), !substitute(psi_, V_primed_), psi_});
    ClauseProver prover(derivation_);
    for (const Literal l : goal) prover.add_axioms(l);
    for (std::size_t piece = 0; piece < pieces_.tree().pieces().size(); ++piece) {
      const Variables& outputs = pieces_[piece].outputs;
      const auto in_V =
          std::ranges::count_if(outputs, [&](Formula z) { return V_primed_.contains(z); });
      if (in_V > 0 && in_V < std::ssize(outputs)) prover.add({holds_on_join(piece)});
    }
    derivation_.add_line(Line{"cut"} + tokens(derivation_.of(V)) + Line{"in"} +
                         tokens(derivation_.of(phi_.spec().outputs)) +
                         Line{"by", prover.prove(goal)});
  }

  /// The two copies of its premises imply the piece, all under their assumptions.
  Clause holds_on_join(std::size_t piece) {
    const std::size_t scope = pieces_[piece].scope;
    const Pieces::Numbers premises =
        premises_[piece].empty() ? Pieces::Numbers{piece} : premises_[piece];
    Clauses given = premises_[piece].empty() ? by_syntax(pieces_[piece]) : by_refutation(premises);
    Literals goal;
    const auto use = [&](std::size_t number, const Substitution& primed, int sign) {
      goal.push_back(sign * derivation_.of(under_assumptions(number, primed)));
      if (pieces_[number].scope != 0) given = std::move(given) + derivation_.axioms(goal.back());
    };
    use(piece, {}, 1);
    for (const std::size_t premise : premises) {
      const Pieces::Entry& entry = pieces_[premise];
      if (entry.is_assumed) {
        given.push_back(assumed(scope, entry.formula));
        continue;
      }
      if (entry.scope != 0 && entry.scope != scope)
        given.push_back(assumed(scope, pieces_.assumed_in(entry.scope)));
      use(premise, V_primed_, -1);
      use(premise, W_primed_, -1);
    }
    return by_propagation(derivation_, goal, given + derivation_.axioms(Derivation::kTrue));
  }

  Clauses by_refutation(const Pieces::Numbers& premises) {
    const Formula query = loose_query(pieces_.formulas(premises), W_primed_, V_primed_);
    Clauses given{refuter_.refute(query)};
    for (Formula chain = query; chain.is(Op::And); chain = chain.left()) {
      given.push_back(derivation_.axioms(derivation_.of(chain)).back());
    }
    return given;
  }

  /// The piece is a conjunction in disguise, of which no conjunct crosses.
  Clauses by_syntax(const Pieces::Entry& piece) {
    NormalFormLemmas& normal = refuter_.normal_forms();
    Variables V = piece.outputs;
    std::erase_if(V, [&](Formula z) { return !V_primed_.contains(z); });
    Clauses given{prove_crossing_part(derivation_, normal.forms_of(piece.formula).positive, V,
                                      without(piece.outputs, V))};
    for (Formula f : {piece.formula, substitute(piece.formula, V_primed_),
                      substitute(piece.formula, W_primed_)}) {
      given = std::move(given) + normal.equivalence(f);
    }
    return given;
  }

  /// All that is assumed in the scope implies `f`, which is one conjunct of that, or all that an
  /// outer scope assumes.
  Clause assumed(std::size_t scope, Formula f) {
    auto& known = assumed_[scope];
    if (known.empty()) {
      std::vector<Formula> implied;
      for (const std::size_t outer : pieces_.path_to(scope)) {
        implied.push_back(pieces_.assumed_in(outer));
        for (const Statement& says : statements_of(pieces_.tree().scopes()[outer].assumption)) {
          implied.push_back(says.formula());
        }
      }
      const Clauses lemmas = prove_equivalence(refuter_, pieces_.assumed_in(scope), implied);
      for (std::size_t i = 0; i < implied.size(); ++i) known.emplace(implied[i], lemmas[i]);
    }
    return known.at(f);
  }

  Refuter& refuter_;
  Derivation& derivation_;
  const Projections& phi_;
  const Pieces& pieces_;
  const Partition sets_;
  /// Of each loose piece.
  std::vector<Pieces::Numbers> premises_;
  Formula psi_;
  /// For the cut at hand.
  Substitution V_primed_;
  Substitution W_primed_;
  std::map<std::size_t, std::unordered_map<Formula, Clause>> assumed_;
};

}  // namespace

void write_loose_cuts(Refuter& refuter, const Projections& phi, const Pieces& pieces,
                      const std::vector<LoosePiece>& loose) {
  LooseCuts(refuter, phi, pieces, loose).write();
}

}  // namespace ltlsplit::core
