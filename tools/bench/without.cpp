// The fast engine with one technique switched off, so that the benchmark can show what each earns.
// Usage: without TECHNIQUE sat|ndc FILE. Join several with +; "nothing" leaves all on.
#include <iostream>

#include "automata/fast/fast_checker.hpp"
#include "decomp/dc.hpp"
#include "ltl/io/files.hpp"

int main(int argc, char** argv) try {
  using namespace ltlsplit::core;
  if (argc != 4) throw std::invalid_argument("usage: without TECHNIQUE sat|ndc FILE");
  Techniques techniques;
  bool known = std::string_view(argv[1]) == "nothing";
  for (const auto& [name, member] : kTechniques) {
    if (std::string_view(argv[1]).find(name) == std::string_view::npos) continue;
    techniques.*member = false;
    known = true;
  }
  if (!known) throw std::invalid_argument("no such technique");

  const Source file = load_file(argv[3]);
  FormulaStore store;
  ReadOptions options;
  options.needs_directions = false;
  std::vector<std::string> warnings;
  const Specification spec =
      read_specification(store, file, with_neighbour(options, file), warnings);

  FastChecker checker(techniques);
  Budget budget;
  if (std::string_view(argv[2]) == "sat") {
    const Answer answer = decided(checker.check(spec.formula, budget));
    std::cout << (answer.verdict == Verdict::Satisfiable ? "sat\n" : "unsat\n");
  } else {
    const Decomposition result = ndc(spec, {checker, budget});
    if (!result.stopped.empty()) throw GaveUp(result.stopped);
    std::cout << result.blocks.size() << " blocks\n";
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
