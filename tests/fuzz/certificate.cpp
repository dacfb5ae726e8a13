// The first line is a specification, and the rest a certificate. A message must name the line and
// be safe to show, and the product's evaluator must find no short model of a refuted formula.
#include "check/certificate.hpp"

#include <algorithm>
#include <sstream>

#include "ltl/evaluate.hpp"
#include "ltl/io/text/parser.hpp"
#include "tests/fuzz/target.hpp"

namespace ltlsplit::core {
namespace {

bool is_printable(std::string_view message) {
  return std::ranges::all_of(message, [](char c) { return c >= ' ' && c <= '~'; });
}

void expect_no_constant_model(const check::Specification& specification) {
  FormulaStore store;
  Formula formula;
  if (!accepts([&] { formula = parse_formula(store, specification.formula); })) return;
  Lasso lasso{{Letter()}, 0};
  self_check(!satisfies(lasso, formula), "a refuted formula has a model");
  for (const std::string& name : specification.outputs) {
    if (!accepts([&] { assign(lasso.letters[0], store.variable(name), true); })) return;
    self_check(!satisfies(lasso, formula), "a refuted formula has a model");
  }
}

}  // namespace

void fuzz(std::string_view bytes) {
  constexpr check::Limits kLow{
      .file_bytes = 3900, .line_bytes = 2000, .memory_bytes = 8000, .work = 1};
  std::istringstream in{std::string(bytes)};
  std::string first_line;
  std::getline(in, first_line);
  try {
    const check::Specification specification = check::read_specification(first_line);
    const check::Verdict verdict = check::check_within(kLow, specification, in);
    if (verdict.claim == check::Claim::Unsat) expect_no_constant_model(specification);
    std::size_t members = 0;
    for (const auto& block : verdict.blocks) members += block.size();
    self_check(members == 0 || members == specification.outputs.size(), "no partition");
  } catch (const check::Unreadable& error) {
    self_check(is_printable(error.what()), "a message is not printable");
  } catch (const check::Rejected& error) {
    self_check(is_printable(error.what()), "a message is not printable");
    self_check(std::string_view(error.what()).starts_with("line "), "a message names no line");
  }
}

}  // namespace ltlsplit::core
