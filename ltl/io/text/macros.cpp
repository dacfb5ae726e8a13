#include "ltl/io/text/macros.hpp"

#include <algorithm>
#include <deque>
#include <map>
#include <utility>

#include "ltl/io/text/limits.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

/// The word, number, quoted name or other character that `text` starts with.
std::string_view first_piece(std::string_view text) {
  std::size_t length = 0;
  for (Character c; (c = character_at(text, length)).length > 0; length += c.length) {
    if (!is_ascii_alphanumeric(c.code) && c.code != '_' && !is_foreign_letter(c.code)) break;
  }
  if (text.starts_with('"')) {
    for (length = 1; length < text.size() && text[length] != '\n' && text[length] != '"';) {
      length += text.substr(length, 2) == "\\\"" || text.substr(length, 2) == "\\\\" ? 2 : 1;
    }
    if (text.substr(length).starts_with('"')) ++length;
  }
  return text.substr(0, std::max(length, character_at(text, 0).length));
}

bool is_macro_name(std::string_view piece) {
  return is_ascii_letter(character_at(piece, 0).code) || piece.starts_with('_');
}

/// Whether `!p` may mean something else than `!(p)` for this body.
bool needs_parentheses(std::string_view body) {
  int depth = 0;
  for (std::string_view piece; !body.empty(); body.remove_prefix(piece.size())) {
    piece = first_piece(body);
    depth += piece == "(" ? 1 : piece == ")" ? -1 : 0;
    const Spelling* spelling =
        is_macro_name(piece) ? spelling_of_word(piece) : spelling_at_start(body);
    if (depth == 0 && spelling != nullptr && arity(spelling->op) == 2 &&
        spelling->kind == Spelling::Kind::Supported && term_operator_at_start(body) == nullptr) {
      return true;
    }
  }
  return false;
}

struct Macro {
  /// Nothing for a macro without brackets.
  std::optional<std::vector<std::string>> parameters;
  std::string body;
  bool being_expanded = false;
};

class MacroExpander {
 public:
  MacroExpander(const Text& text, const ParseOptions& options, std::vector<std::string>& warnings)
      : text_(text), lexer_(text, options), warnings_(warnings) {}

  MadeText expand() {
    copy_from(0);
    for (bool line_start = true; at_ < text_.content.size();) {
      const std::string_view piece = first_piece(rest());
      if (!(line_start && piece == "#" && read_directive()) && !copy_comment() && !expand_use()) {
        made_.content += piece;
        at_ += piece.size();
      }
      line_start = piece == "\n" || (line_start && is_blank(character_at(piece, 0).code));
    }
    for (const auto& entry : macros_) made_.macros.push_back(entry.first);
    return std::move(made_);
  }

 private:
  /// A body whose `rest` is still to be scanned.
  struct Body {
    Body(std::string expansion, Macro* of) : text(std::move(expansion)), macro(of) {}

    std::string text;
    Macro* macro;
    std::string_view rest = text;
  };

  std::string_view rest() const { return text_.content.substr(at_); }

  /// Goes on at `offset`, with the line ends that were passed.
  void copy_from(std::size_t offset) {
    const std::string_view passed = rest().substr(0, offset - at_);
    made_.content.append(static_cast<std::size_t>(std::ranges::count(passed, '\n')), '\n');
    at_ = offset;
    made_.origin.pieces.push_back({made_.content.size(), at_, true});
  }

  bool copy_comment() {
    lexer_.rewind(at_);
    if (!lexer_.skip_comment()) return false;
    made_.content += rest().substr(0, lexer_.offset() - at_);
    at_ = lexer_.offset();
    return true;
  }

  void warn_once(bool& warned, const std::string& cause) {
    if (!std::exchange(warned, true)) warnings_.push_back(text_.remark(at_, cause));
  }

  /// The rest of the line and of those that a backslash joins to it, without comments.
  std::string logical_line(std::size_t& at) {
    std::string line;
    while (at < text_.content.size() && text_.content[at] != '\n') {
      const std::string_view here = text_.content.substr(at);
      lexer_.rewind(at);
      if (here.starts_with("\\\n") || ((here[0] == '/') && lexer_.skip_comment())) {
        line += ' ';
        at = std::max(lexer_.offset(), at + 2);
      } else {
        line += first_piece(here);
        at += first_piece(here).size();
      }
    }
    return line;
  }

  bool read_directive() {
    const std::size_t after_blanks = text_.content.find_first_not_of(" \t", at_ + 1);
    if (after_blanks == std::string_view::npos) return false;
    const std::string_view word = first_piece(text_.content.substr(after_blanks));
    std::size_t end = after_blanks + word.size();
    const std::string_view name =
        first_piece(text_.content.substr(skip_blanks(text_.content, end)));
    if (after_blanks > at_ + 1) {  // `# define the inputs first` is a comment
      if (word == "define") near_misses_.emplace(name, at_);
      return false;
    }
    if (word == "if" || word == "ifdef" || word == "ifndef" || word == "include") {
      warn_once(warned_of_directive_, "'#" + std::string(word) +
                                          "' was read as a comment, so every line here counts and "
                                          "no other; to apply it, run 'cpp -P' on the file first");
    }
    if ((word != "define" && word != "undef") || !is_macro_name(name)) return false;
    const std::string line = logical_line(end);
    if (!trim_blanks(line).starts_with(name)) return false;
    macros_.erase(std::string(name));
    if (word == "define") define(name, trim_blanks(line).substr(name.size()));
    copy_from(end);
    return true;
  }

  void define(std::string_view name, std::string_view line) {
    Macro& macro = macros_[std::string(name)];
    if (line.starts_with('(')) macro.parameters = take_arguments(line);
    macro.body = trim_blanks(line);
  }

  /// Removes `(a, f(b, c))` from the start of `text`.
  std::vector<std::string> take_arguments(std::string_view& text) const {
    std::vector<std::string> arguments(1);
    for (std::size_t depth = 0; !text.empty();) {
      const std::string_view piece = first_piece(text);
      text.remove_prefix(piece.size());
      if (piece == "(" && depth++ == 0) continue;
      const bool closes = piece == ")" && --depth == 0;
      if (closes || (piece == "," && depth == 1)) {
        arguments.back() = std::string(trim_blanks(arguments.back()));
        if (closes) return arguments;
        arguments.emplace_back();
      } else {
        arguments.back() += piece == "\n" ? " " : piece;
      }
    }
    text_.fail(at_, "the '(' of this macro is never closed");
  }

  /// If `text` starts with the use of a macro, removes that and pushes the body.
  bool push_body(std::string_view& text) {
    const std::string_view name = first_piece(text);
    const auto found = macros_.find(name);
    if (found == macros_.end()) return check_unexpanded(name);
    Macro& macro = found->second;
    std::string_view after = text.substr(name.size());
    std::vector<std::string> arguments;
    if (macro.parameters) {
      after.remove_prefix(skip_blanks(after, 0));
      if (!after.starts_with('(')) return false;
      arguments = take_arguments(after);
      if (arguments.size() != macro.parameters->size()) {
        text_.fail(at_, "the macro " + in_quotes(name) + " has " +
                            std::to_string(macro.parameters->size()) + " parameters, not " +
                            std::to_string(arguments.size()));
      }
    } else if (std::exchange(macro.being_expanded, true)) {
      return false;
    }
    if (needs_parentheses(macro.body)) {
      warn_once(warned_of_parentheses_, in_quotes(name) +
                                            " was replaced by its text without parentheses, as by "
                                            "Spin; put them in the #define if you mean them");
    }
    bodies_.emplace_back(with_arguments(macro, arguments), &macro);
    text = after;
    return true;
  }

  std::string with_arguments(const Macro& macro, const std::vector<std::string>& arguments) {
    std::string text;
    for (std::string_view body = macro.body; !body.empty();) {
      std::string_view piece = first_piece(body);
      body.remove_prefix(piece.size());
      for (std::size_t i = 0; i < arguments.size(); ++i) {
        if ((*macro.parameters)[i] != piece) continue;
        piece = arguments[i];
        break;
      }
      text += piece;
      spend(piece.size() + arguments.size());
    }
    return text;
  }

  void spend(std::size_t bytes) {
    if ((spent_ += bytes + 1) <= kMaxMacroBytes && bodies_.size() < kMaxCallDepth) return;
    text_.fail(at_, "expanding the macros takes more than the limit of " +
                        std::to_string(kMaxMacroBytes) + " steps; does one use itself?");
  }

  /// Always false. A word that may have been meant as a macro is not passed in silence.
  bool check_unexpanded(std::string_view word) {
    const std::size_t glued = std::min(word.find_first_not_of("FGX"), word.size());
    if (macros_.contains(word.substr(glued))) {
      text_.fail(at_, "put a blank before the macro in " + in_quotes(word) +
                          ", or put that in double quotes if it is one variable");
    }
    if (const auto found = near_misses_.find(word); found != near_misses_.end()) {
      warnings_.push_back(text_.remark(
          found->second, "this line was read as a comment; for a macro, write '#define'"));
      near_misses_.clear();
    }
    return false;
  }

  bool expand_use() {
    std::string_view after = rest();
    if (!push_body(after)) return false;
    made_.origin.pieces.push_back({made_.content.size(), at_, false});
    while (!bodies_.empty()) {
      Body& body = bodies_.back();
      if (body.rest.empty()) {
        body.macro->being_expanded = false;
        bodies_.pop_back();
      } else if (!push_body(body.rest)) {
        made_.content += first_piece(body.rest);
        body.rest.remove_prefix(first_piece(body.rest).size());
      }
    }
    copy_from(text_.content.size() - after.size());
    return true;
  }

  const Text& text_;
  Lexer lexer_;
  std::vector<std::string>& warnings_;
  std::size_t at_ = 0;
  MadeText made_{{}, {text_.content, {}}};
  std::map<std::string, Macro, std::less<>> macros_;
  /// The names after `# define`, and where those lines start.
  std::map<std::string_view, std::size_t> near_misses_;
  std::deque<Body> bodies_;
  std::size_t spent_ = 0;
  bool warned_of_directive_ = false;
  bool warned_of_parentheses_ = false;
};

}  // namespace

std::optional<MadeText> expand_macros(const Text& text, const ParseOptions& options,
                                      std::vector<std::string>& warnings) {
  const auto holds = [&](std::string_view word) {
    return text.content.find(word) != std::string_view::npos;
  };
  if (!holds("#") || !(holds("define") || holds("#if") || holds("#include"))) return std::nullopt;
  return MacroExpander(text, options, warnings).expand();
}

}  // namespace ltlsplit::core
