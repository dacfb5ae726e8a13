#include "ltl/io/other_formats.hpp"

#include <algorithm>
#include <array>

#include "ltl/errors.hpp"
#include "ltl/io/text/lexer.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

struct OtherFormat {
  /// How a line may start, with '|' between the ways. A '_' stands for any operand.
  std::string_view marks;
  std::string_view advice;
};

constexpr std::array<OtherFormat, 5> kOtherFormats{{
    {"MODULE _|VAR _|IVAR _|DEFINE _|ASSIGN _",
     "this is an SMV model, and ltlsplit reads only properties; copy its LTLSPEC lines into a file "
     "of their own, with what DEFINE names written out"},
    {"active _|active [|proctype _|init {|never {|inline _|typedef _|mtype =|mtype {|mtype _|"
     "chan _|bit _|bool _|byte _|short _|int _",
     "this is a Promela model, and ltlsplit reads only properties; copy its ltl blocks and #define "
     "lines into a file of their own"},
    {"ENV :|SYS :|ENVINIT :|ENVTRANS :|ENVGOAL :|SYSINIT :|SYSTRANS :|SYSGOAL :",
     "this is a GR(1) specification of gr1c's, which ltlsplit does not read; write it as TLSF, or "
     "give its formulas with --assume and --guarantee, with X x in place of x'"},
    {"[ INPUT ]|[ OUTPUT ]|[ ENV_INIT ]|[ SYS_INIT ]|[ ENV_TRANS ]|[ SYS_TRANS ]|[ ENV_LIVENESS ]|"
     "[ SYS_LIVENESS ]",
     "this is a GR(1) specification of slugs's, which ltlsplit does not read; write it as TLSF, or "
     "give its formulas, infix, with --assume and --guarantee, with X x in place of x'"},
    {"HOA :", "this is an automaton in HOA, and a specification is a formula; give that instead"},
}};

std::string_view take_until(char separator, std::string_view& text) {
  const std::string_view part = text.substr(0, text.find(separator));
  text.remove_prefix(std::min(part.size() + 1, text.size()));
  return part;
}

bool accept_mark(Lexer& lexer, std::string_view mark) {
  for (bool accepted = true; accepted;) {
    const std::string_view part = take_until(' ', mark);
    if (part.empty()) return true;
    accepted = part == "_"                                   ? lexer.operand_follows()
               : is_ascii_letter(character_at(part, 0).code) ? lexer.accept_word(part)
                                                             : lexer.accept(part);
  }
  return false;
}

/// The first line that only another format has, and the advice for that; or no advice.
std::pair<std::size_t, std::string_view> first_foreign_line(const Text& text) {
  constexpr int kMostLines = 1000;
  const ParseOptions options;
  Lexer lexer(text, options);
  for (int line = 0; line < kMostLines && !lexer.at_end(); ++line) {
    const std::size_t start = lexer.offset();
    for (const OtherFormat& format : kOtherFormats) {
      for (std::string_view marks = format.marks; !marks.empty(); lexer.rewind(start)) {
        const std::string_view mark = take_until('|', marks);
        if (mark[0] == text.content[start] && accept_mark(lexer, mark))
          return {start, format.advice};
      }
    }
    lexer.rewind(std::min(text.content.find('\n', start), text.content.size()));
  }
  return {};
}

/// Whether the words of the text are one formula with a binary operator, each operator first.
bool is_in_prefix_notation(std::string_view content) {
  std::size_t missing = 1;
  bool binary = false;
  for (std::size_t at = 0; (at = skip_blanks(content, at)) < content.size();) {
    const std::string_view word = content.substr(at, content.find_first_of(" \t\n", at) - at);
    const Spelling* spelling = spelling_of_word(word);
    if (missing == 0 || word.find_first_of("()") != std::string_view::npos) return false;
    const int operands = word == "i" || word == "e" ? 2
                         : spelling != nullptr      ? arity(spelling->op)
                                                    : 0;
    missing = missing + static_cast<std::size_t>(operands) - 1;
    binary = binary || operands == 2;
    at += word.size();
  }
  return missing == 0 && binary;
}

}  // namespace

void refuse_other_formats(const Text& text) {
  std::pair<std::size_t, std::string_view> line;
  try {
    line = first_foreign_line(text);
  } catch (const InputError&) {
    return;  // a comment is never closed, as the parser has said
  }
  if (!line.second.empty()) text.fail(line.first, line.second);
  if (is_in_prefix_notation(text.content)) {
    text.fail(skip_blanks(text.content, 0),
              "this is in the prefix notation of LBT and ltl2dstar; write each binary operator "
              "between its operands, or convert it with Spot's 'ltlfilt --lbt-input'");
  }
}

}  // namespace ltlsplit::core
