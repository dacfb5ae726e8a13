// A word that is read must print as one that reads back to the same lasso.
#include "ltl/io/text/word.hpp"
#include "tests/fuzz/target.hpp"

namespace ltlsplit::core {

void fuzz(std::string_view bytes) {
  FormulaStore store;
  Mentions mentioned;
  Lasso lasso;
  if (!accepts([&] { lasso = parse_word(store, bytes, "input", mentioned); })) return;
  self_check(lasso.loop < lasso.letters.size(), "the cycle is empty");
  self_check(parse_word(store, to_word(lasso, mentioned.variables)) == lasso,
             "the word reads back changed");
}

}  // namespace ltlsplit::core
