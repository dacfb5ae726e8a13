#include "api/splitting.hpp"

#include "api/sat_based.hpp"
#include "automata/io/hoa_writer.hpp"
#include "ltl/io/text/names.hpp"

namespace ltlsplit::core {
namespace {

Replacements replacements_for(const Specification& spec, const SplitOptions& options) {
  if (!options.format) return {};
  const bool tlsf = options.format == PartFormat::Tlsf;
  if (options.lower_case.value_or(!tlsf)) return lower_case_names(spec);
  return tlsf ? with_spellable_names(spec, Syntax::Tlsf).replacements : Replacements{};
}

void add_automata(const Split& found, const Replacements& replacements, WrittenSplit& written,
                  Budget& budget) {
  for (std::size_t i = 0; i < found.parts.size(); ++i) {
    for (MergedBlock& block : written.parts[i].merged) {
      const Specification part = with_replacements(found.parts[i].spec, replacements);
      const Variables V =
          with_replacements({part.formula, {}, block.outputs}, replacements).outputs;
      const auto automaton = sat_based("split").block_automaton(part, V, budget);
      block.automaton = automaton ? to_hoa(*automaton, "the part for " + set_text(V)) : "";
    }
  }
}

}  // namespace

SplitWithFiles split_with_files(const Specification& spec, const SplitOptions& options, Call& call,
                                const SplitProgress& progress) {
  const SatBased sat = sat_based("split");
  progress({spec, sat.split_by_syntax(spec, make_decomposition(spec, Status::Independent, {}))},
           "finding the blocks");
  const Decomposition decomposition = call.decompose(spec);
  progress({spec, sat.split_by_syntax(spec, decomposition)},
           "finding formulas for " + counted(decomposition.blocks.size(), "block"));
  const Split found = sat.split(spec, decomposition, call.environment());

  SplitWithFiles result{{spec, found}, {}, assertion_of(found)};
  const Replacements replacements = replacements_for(spec, options);
  if (options.automata) {
    const auto stopped = stop_reason(
        [&] { add_automata(found, replacements, result.split, call.environment().budget); });
    if (found.stopped.empty()) result.split.stopped = stopped.value_or("");
  }
  if (options.format) result.files = part_files(found, *options.format, replacements, result.split);
  return result;
}

}  // namespace ltlsplit::core
