#include "decomp/proof/certificate.hpp"

#include "automata/proof/propagator.hpp"
#include "decomp/auto/between_bounds.hpp"
#include "decomp/auto/cut_query.hpp"
#include "decomp/auto/determined.hpp"
#include "decomp/auto/syntactic_bound.hpp"
#include "decomp/classes.hpp"
#include "decomp/local/shared_models.hpp"
#include "decomp/proof/distribution.hpp"
#include "decomp/proof/equivalence.hpp"
#include "decomp/proof/link_trees.hpp"
#include "decomp/proof/loose_cuts.hpp"
#include "ltl/errors.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit::core {
namespace {

class CertificateWriter {
 public:
  CertificateWriter(const Specification& spec, const Environment& environment)
      : spec_(spec),
        environment_(environment),
        derivation_(environment.budget),
        refuter_(derivation_, environment.checker) {
    // Any refutation may rest on what an earlier query about the copies has learnt.
    for (Formula output : spec.outputs) derivation_.declare_copy(phi_.primed(output), output);
  }

  std::string text() const { return derivation_.text(); }

  void operator()(const Lasso& lasso) {
    model(lasso);
    derivation_.add_line({"claim sat"});
  }

  void operator()(NoModel /*none*/) {
    derivation_.add_line({"claim unsat by", refuter_.refute(spec_.formula)});
  }

  void operator()(const Dependence& dependence) {
    const Line models{"by", model(dependence.left), model(dependence.right)};
    derivation_.add_line(Line{"claim dependent"} + names(dependence.set) + models);
  }

  void operator()(const EquivalentParts& parts) {
    for (Formula part : parts.formulas)
      derivation_.add_line({"part", as_json_string(to_string(part))});
    derivation_.add_line(Line{"claim parts by"} +
                         tokens(prove_equivalence(refuter_, spec_.formula, parts.formulas)));
  }

  void operator()(const Compared& compared) {
    const auto evidence = [&](Formula a, Formula b,
                              const std::optional<Lasso>& only_a) -> Derivation::Token {
      if (only_a) return model(*only_a);
      const Formula query = difference_of(a, b);
      return by_propagation(
          derivation_, derivation_.of({!a, b}),
          derivation_.axioms(derivation_.of(query)) + Clauses{refuter_.refute(query)});
    };
    derivation_.add_line({"claim comparison by",
                          evidence(spec_.formula, compared.second, compared.found.only_first),
                          evidence(compared.second, spec_.formula, compared.found.only_second)});
  }

  void operator()(const IndependentSets& claimed) {
    const Decomposition run = claimed.run      ? *claimed.run
                              : claimed.finest ? decompose_between_bounds(spec_, environment_)
                                               : Decomposition{};
    if (claimed.finest && !run.stopped.empty()) throw GaveUp(run.stopped);
    if (!run.determined.empty()) fix(run.determined);
    const Pieces pieces(spec_);
    if (!run.loose.empty()) write_loose_cuts(refuter_, phi_, pieces, run.loose);
    split_regions(run, claimed.sets);
    if (claimed.finest) {
      self_check(
          run.status == Status::Minimal && run.partition() == in_order(claimed.sets, spec_.outputs),
          "the default algorithm gives another answer");
      if (run.links.empty()) model(run.model);
      merge_classes(run.links, shared_models(pieces, run.links));
    }
    derivation_.add_line({"claim partition"});
  }

 private:
  Line names(const Variables& variables) { return tokens(derivation_.of(variables)); }

  /// Returns its label.
  std::string model(const Lasso& lasso) {
    std::string label = 'm' + std::to_string(++models_);
    Line line{label, "model"};
    const Lasso own = restrict_to(lasso, spec_.variables());
    for (std::size_t step = 0; step < own.letters.size(); ++step) {
      if (step == own.loop) line.emplace_back("cycle");
      line = std::move(line) + names(own.letters[step]) + Line{";"};
    }
    derivation_.add_line(std::move(line));
    return label;
  }

  /// The query's three conjuncts are the three literals that the step wants.
  void fix(const Variables& outputs) {
    const Formula query = DeterminedQuery(spec_, {outputs}).formula();
    const Formula both = query.left();
    const Clauses given = derivation_.axioms(derivation_.of(query)) +
                          derivation_.axioms(derivation_.of(both)) +
                          Clauses{refuter_.refute(query)};
    const Literals goal = negations(derivation_.of({both.left(), both.right(), query.right()}));
    derivation_.add_line(Line{"fixed"} + names(outputs) +
                         Line{"by", by_propagation(derivation_, goal, given)});
  }

  /// Until the regions are those of the run, and each of `sets` is a union of them.
  void split_regions(const Decomposition& run, const Partition& sets) {
    Specification normal = spec_;
    normal.formula = refuter_.normal_forms().forms_of(spec_.formula).positive;
    const Partition groups = syntactic_partition(normal.formula, spec_.outputs);
    std::vector<Cut> cuts = run.cuts;
    Partition regions = run.blocks.empty() ? groups : run.partition();
    for (const Variables& set : sets) {
      const Variables cut_through = union_of_sets_cut_by(set, regions);
      if (cut_through.empty()) continue;
      // As the test of one set asks it, whose refutation may be at hand.
      const Variables region = union_of_sets_cut_by(set, groups);
      cuts.push_back({within(set, region), region});
      regions = split_by(set, regions);
    }
    if (groups.size() < 2 && cuts.empty()) return;

    const Literal psi = derivation_.of(normal.formula);
    if (psi != derivation_.of(spec_.formula)) {
      derivation_.add_line(Line{"same", psi, "by"} +
                           tokens(refuter_.normal_forms().equivalence(spec_.formula)));
    }
    if (groups.size() > 1) {
      const Shares shares = shares_of(derivation_, normal.formula, Groups(groups));
      Line formulas{"parts"};
      Line reasons{"by"};
      for (const Shares::Share& share : shares.each) {
        formulas.emplace_back(share.formula);
        reasons.emplace_back(share.implied);
      }
      derivation_.add_line(formulas + reasons + Line{shares.together});
    }
    for (const Cut& cut : cuts) write_cut(normal, cut);
  }

  static Partition split_by(const Variables& set, const Partition& regions) {
    Partition finer;
    for (const Variables& region : regions) {
      finer.insert(finer.end(), {within(region, set), without(region, set)});
    }
    std::erase(finer, Variables{});
    return finer;
  }

  void write_cut(const Specification& normal, const Cut& cut) {
    const Formula query = CutQuery(normal, cut.set, cut.region).formula();
    const Formula both = query.left();
    const Clauses given =
        derivation_.axioms(derivation_.of(query)) + derivation_.axioms(derivation_.of(both)) +
        Clauses{refuter_.refute(query), prove_crossing_part(derivation_, normal.formula, cut.set,
                                                            without(cut.region, cut.set))} +
        derivation_.axioms(Derivation::kTrue);
    const Literals goal = derivation_.of({!both.left(), !both.right(), normal.formula});
    derivation_.add_line(Line{"cut"} + names(cut.set) + Line{"in"} + names(cut.region) +
                         Line{"by", by_propagation(derivation_, goal, given)});
  }

  void merge_classes(const std::vector<Link>& links,
                     const std::vector<std::shared_ptr<const ModelPair>>& pairs) {
    Classes classes(spec_.outputs);
    std::optional<LinkTrees> finder;
    std::map<std::shared_ptr<const ModelPair>, Line> written;
    for (std::size_t i = 0; i < links.size(); ++i) {
      const Link& link = links[i];
      const Formula anchor = link.set.front();
      Line& models = written[pairs[i]];
      if (models.empty()) models = {"by", model(pairs[i]->left), model(pairs[i]->right), "tree"};
      const Partition linked = classes.partition(link.linked);
      // With one class nothing is undecided, and the linker has evaluated the one mix.
      if (linked.size() > 1 && !finder) finder.emplace(phi_, environment_.budget);
      for (const auto& [output, tree] : linked.size() > 1
                                            ? finder->trees(link.traces(), linked)
                                            : std::vector<LinkTree>{{linked[0][0], {Formula()}}}) {
        Line line = Line{"link"} + names({anchor, output}) + models;
        for (Formula node : tree)
          line = std::move(line) + (node.is_null() ? Line{"."} : names({node}));
        derivation_.add_line(std::move(line));
        classes.unite(anchor, output);
      }
    }
  }

  const Specification& spec_;
  const Environment& environment_;
  const Projections phi_{spec_};
  Derivation derivation_;
  Refuter refuter_;
  std::size_t models_ = 0;
};

}  // namespace

std::string write_certificate(const Specification& spec, const Assertion& assertion,
                              const Environment& environment) {
  CertificateWriter writer(spec, environment);
  std::visit(writer, assertion);
  return writer.text();
}

}  // namespace ltlsplit::core
