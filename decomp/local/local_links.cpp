#include "decomp/local/local_links.hpp"

#include <cmath>
#include <utility>

#include "automata/fast/short_lassos.hpp"
#include "decomp/auto/linker.hpp"
#include "decomp/auto/shape_search.hpp"
#include "ltl/errors.hpp"
#include "ltl/evaluate.hpp"
#include "ltl/simplify.hpp"

namespace ltlsplit::core {
namespace {

constexpr std::uint64_t kWorkForWindow = 50'000;

/// The same trace, with room for a witness to begin and to alternate.
Lasso with_room(const Lasso& model) {
  const Shape shape = model.shape();
  return reshape(model,
                 {std::max<std::size_t>(shape.prefix, 2), std::max<std::size_t>(shape.cycle, 2)});
}

}  // namespace

LocalLinks::LocalLinks(const Specification& spec, const Pieces& pieces, Bounds& bounds,
                       std::size_t width)
    : spec_(spec),
      pieces_(pieces),
      bounds_(bounds),
      width_(width),
      most_pieces_(width + static_cast<std::size_t>(4 * std::sqrt(pieces.size()))),
      together_(pieces.size()) {}

/// Whether it has outputs of several classes.
bool LocalLinks::crosses(std::size_t piece) {
  const Variables& outputs = pieces_[piece].outputs;
  std::size_t& count = together_[piece];
  while (count < outputs.size() && bounds_.share_a_class(outputs.front(), outputs[count])) ++count;
  return count < outputs.size();
}

/// Whether a window could link some of them.
bool LocalLinks::crosses_without_hubs(std::size_t piece) {
  if (!crosses(piece)) return false;
  if (pieces_[piece].outputs.size() > width_) return true;
  Variables outputs = pieces_[piece].outputs;
  std::erase_if(outputs, [&](Formula z) { return is_hub(z); });
  return bounds_.classes_of(outputs).size() > 1;
}

bool LocalLinks::link_in_pieces(ModelPair models, Budget& budget) {
  const std::vector<bool> in_force = pieces_.scopes_in_force(models.left);
  const auto pair = std::make_shared<const ModelPair>(std::move(models));
  const std::size_t before = bounds_.links().size();
  for (std::size_t piece = 0; piece < pieces_.size(); ++piece) {
    const Pieces::Entry& entry = pieces_[piece];
    if (!in_force[entry.scope] || !crosses(piece)) continue;
    budget.spend(entry.variables.size());
    Variables differing = entry.outputs;
    std::erase_if(differing, [&](Formula z) {
      return restrict_to(pair->left, {z}) == restrict_to(pair->right, {z});
    });
    const Partition classes = bounds_.classes_of(differing);
    if (classes.size() != 2) continue;
    const Lasso left = restrict_to(pair->left, entry.variables);
    const Lasso right = restrict_to(pair->right, entry.variables);
    for (const std::size_t i : {0U, 1U}) {
      if (satisfies(join_on(classes[i], left, right), entry.formula)) continue;
      bounds_.link({classes[1 - i], classes[i], pair});
      break;
    }
  }
  return bounds_.links().size() > before;
}

bool LocalLinks::link_in_windows(const Lasso& model, Budget& budget) {
  self_check(satisfies(model, spec_.formula), "the lasso to freeze is not a model");
  const auto frozen = std::make_shared<const Lasso>(with_room(model));
  const std::vector<bool> in_force = pieces_.scopes_in_force(model);
  return tour_.run([&](std::size_t place) {
    budget.spend();
    const Formula output = spec_.outputs[place];
    if (!bounds_.is_open(output) || is_hub(output)) return Outcome::NothingToDo;
    const Pieces::Numbers& own = pieces_.mentioning(output);
    const auto piece = std::ranges::find_if(
        own, [&](std::size_t p) { return in_force[pieces_[p].scope] && crosses_without_hubs(p); });
    if (piece == own.end()) return Outcome::NothingToDo;
    // The piece's own variables often suffice.
    for (const std::size_t width : {pieces_[*piece].variables.size(), width_}) {
      if (width > width_) continue;
      const Variables thawed = window_round(output, *piece, width);
      Window window{thawed, frozen, touched_by(thawed, *frozen, in_force)};
      if (link_in_window(window, budget)) return Outcome::Success;
      failed_ = std::move(window);
    }
    return Outcome::Failure;
  });
}

/// Breadth first, from a piece of the output that crosses.
Variables LocalLinks::window_round(Formula output, std::size_t piece, std::size_t width) {
  Variables window{output};
  const auto add = [&](Formula variable) {
    const bool is_new = window.size() < width && !is_hub(variable) && !contains(window, variable);
    if (is_new) window.push_back(variable);
    return is_new;
  };
  const auto add_from = [&](const Pieces::Entry& entry, Formula from) {
    if (entry.variables.size() <= width) {
      std::ranges::for_each(entry.variables, add);
      return;
    }
    // Of a large piece, only the next output of another class.
    const auto start =
        static_cast<std::size_t>(std::ranges::find(entry.outputs, from) - entry.outputs.begin());
    for (std::size_t i = 0; i < entry.outputs.size(); ++i) {
      const Formula z = entry.outputs[(start + i) % entry.outputs.size()];
      if (!bounds_.share_a_class(z, output) && add(z)) return;
    }
  };
  add_from(pieces_[piece], output);
  for (std::size_t done = 0; done < window.size() && window.size() < width; ++done) {
    const Formula variable = window[done];
    for (const std::size_t other : pieces_.mentioning(variable)) {
      if (window.size() < width) add_from(pieces_[other], variable);
    }
  }
  return window;
}

Formula LocalLinks::touched_by(const Variables& thawed, const Lasso& frozen,
                               const std::vector<bool>& in_force) const {
  std::vector<Formula> touched;
  for (const std::size_t piece : pieces_.mentioning(thawed)) {
    const Pieces::Entry& entry = pieces_[piece];
    if (entry.is_assumed) {
      touched.push_back(satisfies(frozen, entry.formula) ? entry.formula : !entry.formula);
    } else if (in_force[entry.scope]) {
      touched.push_back(entry.formula);
    }
  }
  return spec_.formula.store().conjunction(touched);
}

Variables LocalLinks::open_outputs(const Variables& variables) const {
  Variables open = variables;
  std::erase_if(open, [&](Formula v) { return outputs_.of(v) == kNoGroup || !bounds_.is_open(v); });
  return open;
}

bool LocalLinks::link_in_window(const Window& window, Budget& budget) {
  const auto& [thawed, frozen, touched] = window;
  // Whatever has one value in both models counts as an input.
  Specification local{touched, {}, open_outputs(thawed)};
  local.inputs = without(thawed, local.outputs);
  // A frozen variable that never changes is a constant, which mostly folds its pieces away.
  Substitution constants;
  Wires wires;
  for (Formula variable : without(variables_of(touched), thawed)) {
    budget.spend();
    Lits wire = Circuit::fixed_wire(variable, *frozen);
    if (std::ranges::count(wire, wire.front()) == std::ssize(wire)) {
      constants[variable] = touched.store().constant(wire.front() == SatSolver::kTrue);
    } else {
      local.inputs.push_back(variable);
      wires[variable] = std::move(wire);
    }
  }
  local.formula = simplify(touched, constants);
  const auto classes = [&] { return bounds_.classes_of(local.outputs); };
  if (is_constant(local.formula) || classes().size() < 2) return false;

  const std::size_t before = bounds_.links().size();
  Budget allowance(budget, kWorkForWindow);
  within_allowance(budget, [&] {
    ShapeSearch search(local, classes(), window.frozen->shape(), allowance, std::move(wires));
    while (classes().size() > 1) {
      const std::optional<Dependence> found = search.dependence(allowance);
      if (!found) return;
      Link link = link_from(local, *found, classes(), allowance);
      search.keep_together(link);
      link.frozen = window.frozen;
      link.thawed = window.thawed;
      bounds_.link(std::move(link));
    }
  });
  return bounds_.links().size() > before;
}

std::optional<Lasso> LocalLinks::model_for_failed_window(Formula wanted, std::uint64_t work,
                                                         Budget& budget) {
  const std::optional<Window> window = std::exchange(failed_, std::nullopt);
  if (!window) return std::nullopt;
  Specification local{window->touched, {}, open_outputs(window->thawed)};
  local.inputs = without(variables_of(local.formula), local.outputs);
  if (std::ranges::none_of(local.inputs, [&](Formula v) { return is_hub(v); })) return std::nullopt;

  std::optional<Lasso> model;
  Budget allowance(budget, work);
  within_allowance(budget, [&] {
    const Shape shape = window->frozen->shape();
    const auto found = ShapeSearch(local, bounds_.classes_of(local.outputs), shape, allowance)
                           .dependence(allowance);
    if (!found) return;
    Wires hubs;
    for (Formula v : local.inputs) {
      if (is_hub(v)) hubs[v] = Circuit::fixed_wire(v, found->left);
    }
    model = model_of_shape(wanted, shape, allowance, std::move(hubs));
  });
  return model;
}

}  // namespace ltlsplit::core
