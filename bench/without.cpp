// The fast engine with one technique switched off, so that the benchmark can show what each earns.
// Usage: without TECHNIQUE FILE. The technique "nothing" leaves all on.
#include <fstream>
#include <iostream>
#include <sstream>

#include "automata/fast/fast_checker.hpp"
#include "ltl/text/reader.hpp"

int main(int argc, char** argv) try {
  using namespace ltlsplit::core;
  if (argc != 3) throw std::invalid_argument("usage: without TECHNIQUE FILE");
  Techniques techniques;
  bool known = std::string_view(argv[1]) == "nothing";
  for (const auto& [name, member] : kTechniques) {
    if (name != argv[1]) continue;
    techniques.*member = false;
    known = true;
  }
  if (!known) throw std::invalid_argument("no such technique");

  std::ostringstream text;
  text << std::ifstream(argv[2]).rdbuf();
  FormulaStore store;
  ReadOptions options;
  options.needs_sides = false;
  std::vector<std::string> warnings;
  const Specification spec = read_specification(store, {argv[2], text.str()}, options, warnings);

  FastChecker checker(techniques);
  Budget budget;
  const Answer answer = checker.check(spec.formula, budget);
  if (answer.verdict == Verdict::Unknown) throw std::runtime_error(answer.reason);
  std::cout << (answer.verdict == Verdict::Satisfiable ? "sat" : "unsat") << '\n'
            << checker.states() << " states, " << budget.spent() << " work, "
            << answer.model.letters.size() << " letters\n";
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
