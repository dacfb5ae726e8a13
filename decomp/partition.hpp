// Sets of outputs, and the result of a decomposition.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "decomp/phase.hpp"
#include "ltl/lasso.hpp"
#include "ltl/specification.hpp"

namespace ltlsplit::core {

using Partition = std::vector<Variables>;

bool contains(const Variables& set, Formula variable);
/// The members of `all` that are in `set`, in the order of `all`.
Variables within(const Variables& all, const Variables& set);
/// The members of `all` that are not in `set`, in the order of `all`.
Variables without(const Variables& all, const Variables& set);

/// Blocks and their members in the order of `outputs`, so that equal partitions compare equal.
Partition in_order(Partition partition, const Variables& outputs);
/// Whether every block of `fine` lies inside a block of `coarse`.
bool refines(const Partition& fine, const Partition& coarse);

/// The sets that V neither holds whole nor misses, taken together.
Variables union_of_sets_cut_by(const Variables& V, const Partition& sets);

/// Why a set is dependent: two models on the same inputs whose join is no model. The join takes
/// the set from `left` and the other outputs from `right`. All three have one shape.
struct Dependence {
  Variables set;
  Lasso left;
  Lasso right;
  Lasso join;
};

/// Two models of one shape on the same inputs.
struct ModelPair {
  Lasso left;
  Lasso right;
};

/// Why some outputs share a block with `set`, which was already known to lie in one block.
struct Link {
  Variables linked;
  Variables set;
  /// The links of a large formula share their models, or all of them but a few variables: with
  /// `frozen`, the pair has only the `thawed` variables, and the others are as there.
  std::shared_ptr<const ModelPair> models;
  std::shared_ptr<const Lasso> frozen = {};
  Variables thawed = {};

  Dependence traces() const;
};

Link make_link(Variables linked, Dependence traces);

/// A piece of φ (local/pieces.hpp) that holds on any join of two models that cuts none of these
/// groups of its outputs, given only that both satisfy the premises.
struct LoosePiece {
  std::size_t piece = 0;
  std::vector<std::size_t> premises;
  Partition groups;
};

/// A set that is proved independent inside a larger one that was known to be.
struct Cut {
  Variables set;
  Variables region;
};

/// Why a block is independent.
enum class Proof : std::uint8_t {
  Syntax,     ///< No conjunct mentions both the block and another output.
  Tableau,    ///< The model checker proved it.
  Remainder,  ///< It is what remains of an independent set after independent sets are taken away.
};

struct Block {
  Variables outputs;
  /// Proved to have no independent proper subset but the empty one.
  bool minimal = false;
  Proof proof = Proof::Remainder;
};

enum class Status : std::uint8_t {
  Minimal,        ///< The finest partition, proved.
  Independent,    ///< Every block is independent, but some may split further.
  Unsatisfiable,  ///< Every set is independent, which means nothing. Each output is a block.
};

struct Decomposition {
  Status status = Status::Independent;
  /// Always a partition of the outputs into independent sets, in the order of the outputs.
  std::vector<Block> blocks;
  std::vector<Link> links;
  /// Why the work stopped early; empty if it did not.
  std::string stopped;
  std::vector<Phase> phases = {};
  /// From the default algorithm, for a certificate: what the model checker proved of single
  /// pieces, and of the whole in order; the outputs that it found the inputs to determine; and a
  /// model, if no link has one.
  std::vector<LoosePiece> loose = {};
  std::vector<Cut> cuts = {};
  Variables determined = {};
  Lasso model = {};

  Partition partition() const;
};

/// The decomposition with these blocks, and one more for the outputs that they leave over.
Decomposition make_decomposition(const Specification& spec, Status status,
                                 std::vector<Block> blocks);
Decomposition unsatisfiable_decomposition(const Specification& spec);

}  // namespace ltlsplit::core
