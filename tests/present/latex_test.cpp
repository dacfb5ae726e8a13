#include "present/latex.hpp"

#include <gtest/gtest.h>

namespace ltlsplit::core {
namespace {

TEST(Latex, ParenthesisesAsTheOtherPrintersDo) {
  FormulaStore store;
  const Formula a = store.variable("a");
  const Formula b = store.variable("b'");
  EXPECT_EQ(latex_formula(G(implies(a & b & !a, make(Op::Until, X(a), F(a | b))))),
            R"(\square ((a \land b' \land \neg a) \rightarrow )"
            R"(({\bigcirc}a \mathbin{\mathcal{U}} \lozenge (a \lor b'))))");
  EXPECT_EQ(latex_formula(implies(implies(a, b), a)), R"((a \rightarrow b') \rightarrow a)");
  EXPECT_EQ(latex_lasso({{{a}, {}, {a, b}}, 1}, {b, a}),
            R"(\{a\},\allowbreak (\{\},\allowbreak \{b',\allowbreak a\})^{\omega})");
}

TEST(Latex, SpellsOutWhatTeXWouldObey) {
  EXPECT_EQ(latex_name("req_0"), R"(\mathit{req\_0})");
  EXPECT_EQ(latex_name("é"), R"(\mathit{\textit{é}})");
  EXPECT_EQ(latex_name("\\x$%}"), R"(\mathit{\texttt{"}{\backslash}x\$\%\}\texttt{"}})");
  EXPECT_EQ(latex_verbatim("$\\"), R"(\texttt{{\char36}{\char92}})");
}

TEST(Latex, CutsAFormulaThatIsDeepOrExponentiallyLong) {
  FormulaStore store;
  Formula f = store.variable("a");
  for (int i = 0; i < 100'000; ++i) f = iff(f, f);
  const std::string latex = latex_formula(f, 100);
  EXPECT_LT(latex.size(), 1000U);
  EXPECT_TRUE(latex.ends_with("\\ldots"));
}

}  // namespace
}  // namespace ltlsplit::core
