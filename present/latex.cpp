#include "present/latex.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <set>

#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

// TeX breaks a formula only after a binary operator, unless it is told of other places. MathJax
// has no word for that. So a tab marks them, which math ignores and `latex_document` spells out.
constexpr const char* kMayBreak = "\t";
constexpr const char* kListComma = ",\t";
constexpr std::size_t kLongestUnbroken = 24;
constexpr std::size_t kLongestUnbrokenName = 36;

constexpr const char* kPreamble = R"(\documentclass[11pt,a4paper]{article}
\usepackage[margin=25mm]{geometry}
\usepackage{amsmath,amssymb}
\setlength{\parindent}{0pt}
\setlength{\parskip}{4pt}
\binoppenalty=0 \relpenalty=0 \clubpenalty=10000 \widowpenalty=10000
\newcommand{\heading}[2]{\subsection*{\boldmath #1\hfill\mbox{\normalfont\small #2}}}
\newcommand{\entry}[2]{\par{\leftskip=6.5em\noindent\llap{\makebox[6.5em][l]{#1}}#2\par}}
\newcommand{\blank}{\rule{0pt}{4ex}\dotfill\null}
\newcommand{\codepoint}[1]{{\fboxsep=1pt\fbox{\normalfont\tiny U+#1}}}
)";

/// One character of a name, as it stands inside \mathit.
std::string math_character(std::string_view character) {
  // KaTeX would put a combining accent on the brace before it.
  if (const auto code = static_cast<std::uint32_t>(character_at(character, 0).code);
      code >= 0x300 && code < 0x370)
    return fmt::format("\\mathrm{{[U{{+}}{:04X}]}}", code);
  if (character.size() > 1) return fmt::format("\\textit{{{}}}", character);
  const char c = character.front();
  if (is_ascii_alphanumeric(static_cast<char32_t>(c))) return {c};
  switch (c) {
    case ' ': return "\\;";
    case '\\': return "{\\backslash}";
    case '~': return "{\\sim}";
    case '^': return "\\hat{\\;}";
    case '`': return "\\grave{\\;}";
    case '\'': return "{}^{\\prime}";
    case '"': return "\\texttt{\"}";
    default: break;
  }
  constexpr std::string_view kEscaped = "#$%&_{}";
  // The braces take away the space around an operator.
  return kEscaped.find(c) != std::string_view::npos ? std::string{'\\', c}
                                                    : std::string{'{', c, '}'};
}

/// Each character as `spell` gives it, in groups of `command` between which a line may break.
template <class Spell>
std::string in_groups(const char* command, std::string_view text, Spell spell) {
  std::string shown = printable(text);
  std::replace(shown.begin(), shown.end(), '\n', ' ');
  std::replace(shown.begin(), shown.end(), '\t', ' ');
  std::string latex = std::string(command) + '{';
  for (std::size_t at = 0, width = 0; at < shown.size();) {
    if (width >= kLongestUnbrokenName) {
      latex.append("}").append(kMayBreak).append(command).append("{");
      width = 0;
    }
    const std::size_t length = character_at(shown, at).length;
    latex += spell(std::string_view(shown).substr(at, length));
    width += length * length;  // a code point in its box is wide
    at += length;
  }
  return latex + '}';
}

bool looks_like_a_word(std::string_view name) {
  constexpr std::u32string_view kMarks = U"_.[]'";
  for (std::size_t at = 0; at < name.size(); at += character_at(name, at).length) {
    const char32_t c = character_at(name, at).code;
    if (!is_ascii_alphanumeric(c) && !is_foreign_letter(c) && kMarks.find(c) == kMarks.npos)
      return false;
  }
  return !name.empty();
}

/// What pdflatex is to show for a character outside ASCII; empty for one that it knows.
std::string stand_in_for(char32_t c) {
  constexpr std::u32string_view kKnown =
      U"ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ"
      U"ĀāĂăĆćČčĎďĒēĚěĞğĪīİıŁłŃńŇňŌōŐőŒœŘřŚśŞşŠšŤťŪūŮůŰűŸŹźŻżŽž";
  constexpr std::u32string_view kGreek = U"αβγδεζηθικλμνξπρσςτυφχψωΓΔΘΛΞΠΣΥΦΨΩ";
  constexpr std::array<const char*, kGreek.size()> kGreekNames{
      "alpha",  "beta",    "gamma", "delta", "varepsilon", "zeta",  "eta",   "theta", "iota",
      "kappa",  "lambda",  "mu",    "nu",    "xi",         "pi",    "rho",   "sigma", "varsigma",
      "tau",    "upsilon", "phi",   "chi",   "psi",        "omega", "Gamma", "Delta", "Theta",
      "Lambda", "Xi",      "Pi",    "Sigma", "Upsilon",    "Phi",   "Psi",   "Omega"};
  if (kKnown.find(c) != kKnown.npos) return "";
  if (const std::size_t i = kGreek.find(c); i != kGreek.npos)
    return fmt::format("\\ensuremath{{\\{}}}", kGreekNames.at(i));
  return fmt::format("\\codepoint{{{:04X}}}", static_cast<std::uint32_t>(c));
}

std::string character_declarations(std::string_view text) {
  std::set<char32_t> used;
  for (std::size_t at = 0; at < text.size(); at += character_at(text, at).length) {
    if (const char32_t c = character_at(text, at).code; c >= 0x80) used.insert(c);
  }
  std::string declarations;
  for (const char32_t c : used) {
    if (const std::string stand_in = stand_in_for(c); !stand_in.empty()) {
      declarations += fmt::format("\\DeclareUnicodeCharacter{{{:04X}}}{{{}}}\n",
                                  static_cast<std::uint32_t>(c), stand_in);
    }
  }
  return declarations;
}

/// TeX cannot read a very long line, and nobody can edit one.
std::string with_short_lines(std::string_view text) {
  std::string result;
  while (!text.empty()) {
    const std::string_view line = text.substr(0, text.find('\n'));
    std::string spelt;
    for (const char c : line) spelt += c == *kMayBreak ? "\\allowbreak " : std::string(1, c);
    result += joined(folded_lines(spelt, kDefaultWidth), "\n") + '\n';
    text.remove_prefix(std::min(line.size() + 1, text.size()));
  }
  return result;
}

}  // namespace

std::string latex_name(std::string_view name) {
  constexpr std::size_t kMostPrimes = 3;
  std::string primes;
  for (; name.size() > 1 && name.back() == '\'' && primes.size() < kMostPrimes; primes += '\'')
    name.remove_suffix(1);
  if (name.size() == 1 && is_ascii_letter(static_cast<char32_t>(name[0]))) return name[0] + primes;
  const std::string shown =
      looks_like_a_word(name) ? std::string(name) : fmt::format("\"{}\"", name);
  return in_groups("\\mathit", shown, math_character) + primes;
}

const char* latex_symbol(Op op) {
  switch (op) {
    case Op::False: return "\\mathsf{false}";
    case Op::True: return "\\mathsf{true}";
    case Op::Variable: return "";
    case Op::Not: return "\\neg ";
    case Op::Next: return "{\\bigcirc}";
    case Op::Eventually: return "\\lozenge ";
    case Op::Always: return "\\square ";
    case Op::And: return " \\land ";
    case Op::Or: return " \\lor ";
    case Op::Implies: return " \\rightarrow ";
    case Op::Iff: return " \\leftrightarrow ";
    case Op::Xor: return " \\oplus ";
    case Op::Until: return " \\mathbin{\\mathcal{U}} ";
    case Op::Release: return " \\mathbin{\\mathcal{R}} ";
    case Op::WeakUntil: return " \\mathbin{\\mathcal{W}} ";
    case Op::StrongRelease: return " \\mathbin{\\mathcal{M}} ";
  }
  return "";
}

std::string latex_formula(Formula f, std::size_t most_symbols) {
  /// A formula that is still to be written, or else a symbol.
  struct Piece {
    Formula formula;
    const char* symbol = nullptr;
  };
  std::vector<Piece> stack{{f}};
  const auto push_operand = [&](Formula operand, bool bare) {
    if (bare || arity(operand.op()) < 2) return stack.push_back({operand});
    stack.insert(stack.end(), {{{}, ")"}, {operand}, {{}, "("}});
  };
  std::string latex;
  for (std::size_t symbols = 0, unbroken = 0; !stack.empty();) {
    if (symbols >= most_symbols) return latex + "\\ldots";
    const Piece piece = stack.back();
    const Formula g = piece.formula;
    stack.pop_back();
    if (g.is_null() || g.is(Op::Variable)) {
      const std::size_t width = g.is_null() ? 1 : g.name().size();
      const bool is_binary = g.is_null() && piece.symbol[0] == ' ';
      const bool is_due = !is_binary && unbroken > 1 && unbroken + width > kLongestUnbroken;
      if (is_due) latex += kMayBreak;
      if (is_due || is_binary) unbroken = 0;
      latex += g.is_null() ? piece.symbol : latex_name(g.name());
      symbols += width;
      unbroken += width;
      continue;
    }
    if (arity(g.op()) > 0) push_operand(arity(g.op()) == 2 ? g.right() : g.operand(), false);
    stack.push_back({{}, latex_symbol(g.op())});
    const bool chains = g.is(Op::And) || g.is(Op::Or) || g.is(Op::Xor);
    if (arity(g.op()) == 2) push_operand(g.left(), chains && g.left().is(g.op()));
  }
  return latex;
}

std::string latex_set(const Variables& set) {
  return "\\{" + joined(set, kListComma, [](Formula v) { return latex_name(v.name()); }) + "\\}";
}

std::string latex_partition(const Partition& partition) {
  return joined(partition, std::string("\\;") + kMayBreak, latex_set);
}

std::string latex_lasso(const Lasso& lasso, const Variables& variables) {
  const bool grouped = lasso.shape().cycle > 1;
  std::string latex;
  for (std::size_t i = 0; i < lasso.letters.size(); ++i) {
    latex.append(i > 0 ? kListComma : "").append(grouped && i == lasso.loop ? "(" : "");
    latex += latex_set(within(variables, lasso.letters[i]));
  }
  return latex + (grouped ? ")" : "") + "^{\\omega}";
}

std::string latex_verbatim(std::string_view text) {
  return in_groups("\\texttt", text, [](std::string_view character) {
    const auto c = static_cast<unsigned char>(character.front());
    if (character.size() > 1) return fmt::format("\\textrm{{{}}}", character);
    if (c == ' ' || is_ascii_alphanumeric(c)) return std::string(character);
    constexpr unsigned kStraightQuote = 13;  // its place in the typewriter font
    return fmt::format("{{\\char{}}}", c == '\'' ? kStraightQuote : c);
  });
}

std::string latex_heading(const std::string& title, const std::string& remark) {
  return fmt::format("\n\\heading{{{}}}{{{}}}\n", title, remark);
}

std::string latex_entry(const std::string& label, const std::string& text) {
  return fmt::format("\\entry{{{}}}{{{}}}\n", label, text.empty() ? "\\blank" : text);
}

std::string latex_document(const std::string& title, const std::string& body) {
  return kPreamble + character_declarations(title + body) +
         with_short_lines(fmt::format(
             "\\begin{{document}}\n\\raggedright\n\\section*{{{}}}\n{}\n\\end{{document}}\n", title,
             body));
}

}  // namespace ltlsplit::core
