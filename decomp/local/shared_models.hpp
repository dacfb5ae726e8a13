// Few whole models for many links, so that a certificate need not list two for each.
//
// Idea: a link from a window has its own values on a few variables only. Windows in the same
// frozen model that touch no common piece can all be set into one pair of traces.
//
// Guarantee: those are models, as each piece sees at most one window. And a mix that was false is
// false in them too, whatever the other windows do: the piece that fails mentions none of those.
//
// Tests: tests/decomp/locality_test.cpp; the property "certified-partitions".
#pragma once

#include "decomp/local/pieces.hpp"

namespace ltlsplit::core {

/// For each link, two models of φ that show it.
std::vector<std::shared_ptr<const ModelPair>> shared_models(const Pieces& pieces,
                                                            const std::vector<Link>& links);

}  // namespace ltlsplit::core
