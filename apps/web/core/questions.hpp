// What the playground's page can ask. ../page/questions.js gives the type of each request and of
// each reply. All of these throw InputError, and may throw what `stop_reason` catches.
#pragma once

#include "api/method.hpp"
#include "present/page/card.hpp"

namespace ltlsplit::web {

using core::Json;

/// One request at work, with NDC on the reference engine.
struct Job {
  const Json& request;
  core::FormulaStore& store;
  core::Budget& budget;
  const core::Graphviz& graphviz;

  core::Call call(core::Algorithm algorithm = core::Algorithm::Ndc) const {
    return {core::Method({algorithm, core::Engine::Reference}), budget};
  }
  /// The request's "source".
  core::Specification read() const;
  /// Those of `variables` that the array names.
  static core::Variables named(const core::Variables& variables, const Json& names);
  /// A card with its tableau.
  Json drawn(const core::Specification& spec, const core::Card& card) const;
};

// reading.cpp
Json answer_read(const Job& job);

// views.cpp
Json answer_blocks(const Job& job);
Json answer_steps(const Job& job);
Json answer_tableau(const Job& job);

// joins.cpp
Json answer_join(const Job& job);
Json answer_witness(const Job& job);

// exercises.cpp
Json answer_exercise(const Job& job);
Json answer_guess(const Job& job);

}  // namespace ltlsplit::web
