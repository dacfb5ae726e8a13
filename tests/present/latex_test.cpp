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
            "\\{a\\},\t(\\{\\},\t\\{b',\ta\\})^{\\omega}");
}

TEST(Latex, SpellsOutWhatTeXWouldObey) {
  EXPECT_EQ(latex_name("req_0"), R"(\mathit{req\_0})");
  EXPECT_EQ(latex_name("é"), R"(\mathit{\textit{é}})");
  EXPECT_EQ(latex_name("\\x$%}"), R"(\mathit{\texttt{"}{\backslash}x\$\%\}\texttt{"}})");
  EXPECT_EQ(latex_verbatim("$\\"), R"(\texttt{{\char36}{\char92}})");
}

TEST(Latex, LeavesToTheDocumentWhatMathJaxOrKaTeXLacks) {
  FormulaStore store;
  const std::string set = latex_set({store.variable("a"), store.variable("b")});
  EXPECT_EQ(set.find("allowbreak"), std::string::npos);
  EXPECT_NE(latex_document("", in_dollars(set)).find(R"($\{a,\allowbreak b\}$)"),
            std::string::npos);
  EXPECT_EQ(latex_name("e\u0301"), R"(\mathit{\texttt{"}e\mathrm{[U{+}0301]}\texttt{"}})");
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
