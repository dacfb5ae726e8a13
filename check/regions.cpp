#include "check/regions.hpp"

#include <algorithm>
#include <map>

namespace ltlsplit::check {

Regions::Regions(Nodes& nodes, Kernel& kernel, Literal formula, Meter& meter)
    : nodes_(nodes),
      kernel_(kernel),
      meter_(meter),
      region_(nodes.end_of_variables()),
      phi_(formula) {
  for (Node z = nodes.first_output(); z < nodes.end_of_variables(); ++z) outputs_.push_back(z);
  phi_nodes_ = nodes_with_outputs(phi_);
}

// Equivalent formulas have the same models. Psi may mention copies, but it cannot depend on them,
// and it stays equivalent when outputs are replaced by copies on both sides.
void Regions::same(Literal psi, Clause forward, Clause backward) {
  require(kernel_.within(forward, {!phi_, psi}), "the first premise is not within {!phi, L}");
  require(kernel_.within(backward, {phi_, !psi}), "the second premise is not within {phi, !L}");
  phi_ = psi;
  phi_nodes_ = nodes_with_outputs(phi_);
}

// Phi is the conjunction of the parts. In a join on the outputs of one part, or on an output of
// none, each part sees the values of just one of the two models, and so it holds.
void Regions::parts(const Literals& parts, const std::vector<Clause>& premises) {
  require(premises.size() == parts.size() + 1, "expected a premise for each part, and one more");
  Literals converse{phi_};
  OutputSet used = set_of({});
  for (std::size_t j = 0; j < parts.size(); ++j) {
    require(kernel_.within(premises[j], {!phi_, parts[j]}),
            "the premise of a part is not within {!phi, L}");
    converse.push_back(!parts[j]);
    Outputs own = nodes_with_outputs(parts[j]);
    std::erase_if(own, [&](Node node) { return nodes_.kind(node) != Kind::Output; });
    for (const Node z : own) {
      require(!used[z], "an output occurs in two parts");
      used[z] = true;
    }
    split_by(own);
  }
  require(kernel_.within(premises.back(), converse),
          "the last premise is not within {phi, !L1, ..., !Lk}");
  for (const Node z : outputs_) {
    if (!used[z]) split_by({z});
  }
}

// Take two models on the same inputs. S is independent, so the second can be made equal to the
// first outside S. Let the outputs hold their join, with S \ V from the second, and the copies hold
// the values that the join drops. Then phi[S \ V] is the first model and phi[V] the second, so the
// join is a model. Hence S \ V is independent, and so is V.
void Regions::cut(const Outputs& v, const Outputs& s, Clause premise) {
  const OutputSet in_s = set_of(s);
  std::vector<std::uint64_t> touched;
  for (const Node z : s) touched.push_back(region_[z]);
  std::ranges::sort(touched);
  for (const Node z : outputs_) {
    require(in_s[z] || !std::ranges::binary_search(touched, region_[z]),
            "S is not a union of regions");
  }
  OutputSet rest = in_s;
  for (const Node z : v) {
    require(in_s[z], "V does not lie in S");
    rest[z] = false;
  }
  require(kernel_.within(premise, {!phi_with_copies(rest), !phi_with_copies(set_of(v)), phi_}),
          "the premise is not within {!phi[S\\V], !phi[V], phi}");
  split_by(v);
}

// Any two models on the same inputs agree on each z of D, so a join on z is one of the two.
void Regions::fixed(const Outputs& d, Clause premise) {
  require(!d.empty(), "D is empty");
  const auto agrees = [&](Node z) {
    return nodes_.iff(Literal::of(z), Literal::of(nodes_.copy(z)));
  };
  Literal all_agree = agrees(d[0]);
  for (std::size_t at = 1; at < d.size(); ++at) all_agree = nodes_.both(all_agree, agrees(d[at]));
  const Literal other_model = phi_with_copies(set_of(outputs_));
  require(kernel_.within(premise, {!phi_, !other_model, nodes_.always(all_agree)}),
          "the premise is not within {!phi, !phi[O], G d}");
  for (const Node z : d) split_by({z});
}

std::vector<Outputs> Regions::blocks() const {
  std::vector<Outputs> blocks;
  std::map<std::uint64_t, std::size_t> place;
  for (const Node z : outputs_) {
    if (place.try_emplace(region_[z], blocks.size()).second) blocks.emplace_back();
    blocks[place[region_[z]]].push_back(z);
  }
  return blocks;
}

Regions::OutputSet Regions::set_of(const Outputs& outputs) const {
  OutputSet set(nodes_.end_of_variables());
  for (const Node z : outputs) set[z] = true;
  return set;
}

/// The nodes of a formula in which an output occurs, with operands before their users.
std::vector<Node> Regions::nodes_with_outputs(Literal root) {
  seen_.resize(nodes_.size());
  std::vector<Node> found;
  const auto visit = [&](Node node) {
    if (nodes_.has_output(node) && !seen_[node]) found.push_back(node);
    seen_[node] = nodes_.has_output(node);
  };
  visit(root.node());
  for (std::size_t done = 0; done < found.size();) {
    const std::span<const Literal> operands = nodes_.operands(found[done++]);
    meter_.work(1 + operands.size());
    for (const Literal operand : operands) visit(operand.node());
  }
  for (const Node node : found) seen_[node] = false;
  std::ranges::sort(found);
  return found;
}

Literal Regions::phi_with_copies(const OutputSet& copied) {
  image_.resize(nodes_.size());
  const auto image = [&](Literal a) {
    return nodes_.has_output(a.node()) ? Literal::of(image_[a.node()], a.negated()) : a;
  };
  Literals operands;
  for (const Node node : phi_nodes_) {
    operands.clear();
    for (const Literal operand : nodes_.operands(node)) operands.push_back(image(operand));
    meter_.work(1 + operands.size());
    if (nodes_.kind(node) == Kind::Output) {
      image_[node] = copied[node] ? nodes_.copy(node) : node;
    } else {
      const bool unchanged = std::ranges::equal(operands, nodes_.operands(node));
      image_[node] = unchanged ? node : nodes_.make(nodes_.kind(node), operands);
    }
  }
  return image(phi_);
}

/// Moves the given members of each region to a new region.
void Regions::split_by(const Outputs& independent) {
  const std::uint64_t last_old = last_region_;
  std::map<std::uint64_t, std::uint64_t> moved_to;
  for (const Node z : independent) {
    if (region_[z] > last_old) continue;  // it is listed twice
    region_[z] = moved_to.try_emplace(region_[z], ++last_region_).first->second;
  }
}

}  // namespace ltlsplit::check
