// The first byte chooses the options. What is read must print, in any dialect, as text that reads
// back to the same formula.
#include "ltl/io/lines.hpp"
#include "ltl/io/reader.hpp"
#include "ltl/io/text/parser.hpp"
#include "ltl/io/text/printer.hpp"
#include "ltl/io/variable_lists.hpp"
#include "tests/fuzz/target.hpp"

namespace ltlsplit::core {
namespace {

constexpr unsigned kSyntaxes = static_cast<unsigned>(Syntax::Tlsf) + 1;

void check_round_trip(const Specification& original, Syntax syntax) {
  const Specification spec = with_spellable_names(original, syntax).specification;
  std::string text;
  if (!accepts([&] { text = to_string(spec.formula, {.syntax = syntax, .max_bytes = 4000}); })) {
    return;
  }
  ReadOptions options;
  options.syntax = syntax;
  options.part_file = Source{"part", to_part_file(spec)};
  std::vector<std::string> warnings;
  const Specification back =
      read_specification(spec.formula.store(), {"text", text}, options, warnings);
  self_check(back.formula == in_dialect(spec.formula, syntax), "the formula reads back changed");
  self_check(back.inputs == spec.inputs && back.outputs == spec.outputs,
             "the inputs or outputs changed");
}

}  // namespace

void fuzz(std::string_view bytes) {
  if (bytes.empty()) return;
  const unsigned choice = static_cast<unsigned char>(bytes[0]);
  bytes.remove_prefix(1);
  ReadOptions options;
  options.needs_directions = false;
  options.keeps_places = true;
  options.syntax = static_cast<Syntax>(choice % kSyntaxes);
  if (const std::size_t part = bytes.find(".inputs"); part != std::string_view::npos) {
    options.part_file = Source{"part", std::string(bytes.substr(part))};
    bytes = bytes.substr(0, part);
  }
  const Source source{choice >= 128 ? "input.pltl" : "input.ltl", std::string(bytes)};
  std::vector<std::string> warnings;
  accepts([&] { lines_of(source, warnings); });
  accepts([&] { column_of(source, 2); });
  FormulaStore store;
  Specification spec;
  if (accepts([&] { spec = read_specification(store, source, options, warnings); })) {
    check_round_trip(spec, static_cast<Syntax>(choice / kSyntaxes % kSyntaxes));
  }
}

}  // namespace ltlsplit::core
