// The sections of a TLSF file: INFO, then GLOBAL if there is one, then MAIN.
#include "ltl/io/tlsf/parser.hpp"

#include <algorithm>

#include "ltl/errors.hpp"
#include "ltl/io/tlsf/expression_parser.hpp"

namespace ltlsplit::core::tlsf {
namespace {

constexpr auto kInfoFields =
    std::to_array<std::string_view>({"TITLE", "DESCRIPTION", "SEMANTICS", "TARGET", "TAGS"});
constexpr auto kGlobalSections = std::to_array<std::string_view>({"PARAMETERS", "DEFINITIONS"});
constexpr auto kMainSections = std::to_array<std::string_view>(
    {"INITIALLY", "PRESET", "REQUIRE", "ASSERT", "ASSUME", "GUARANTEE", "REQUIREMENTS",
     "INVARIANTS", "ASSUMPTIONS", "GUARANTEES", "INPUTS", "OUTPUTS"});

/// The first six names are in the order of Section; the next four are older names of its last four.
std::size_t section_index(std::string_view name) {
  const auto position =
      static_cast<std::size_t>(std::ranges::find(kMainSections, name) - kMainSections.begin());
  return position < 6 ? position : position - 4;
}

class DocumentParser {
 public:
  DocumentParser(const Text& text, std::vector<std::string>& warnings) : builder_(text, warnings) {}

  Document parse() {
    read_info();
    if (scanner_.accept("GLOBAL")) read_global();
    take_one_of(std::to_array<std::string_view>({"MAIN"}), "MAIN");
    read_main();
    return std::move(document_);
  }

 private:
  Lexeme take_one_of(std::span<const std::string_view> words, std::string_view what) {
    if (std::ranges::find(words, scanner_.peek().text) == words.end()) {
      scanner_.fail_expecting(what, suggestion(scanner_.peek().text, words));
    }
    return scanner_.take();
  }

  void read_info() {
    const Lexeme info = take_one_of(std::to_array<std::string_view>({"INFO"}), "INFO");
    scanner_.expect("{");
    std::unordered_set<std::string_view> given;
    while (!scanner_.accept("}")) {
      const Lexeme field = take_one_of(kInfoFields, "a field such as SEMANTICS, or '}'");
      if (!given.insert(field.text).second) {
        builder_.text.fail(field.offset, std::string(field.text) + " is given twice");
      }
      scanner_.expect(":");
      read_info_field(field.text);
      scanner_.accept(";");
    }
    if (!given.contains("SEMANTICS")) {
      builder_.text.fail(info.offset, "INFO lacks SEMANTICS; add a line such as SEMANTICS: Mealy");
    }
  }

  void read_info_field(std::string_view field) {
    if (field == "SEMANTICS") {
      read_semantics();
    } else if (field == "TARGET") {
      const Lexeme word =
          take_one_of(std::to_array<std::string_view>({"Mealy", "Moore"}), "Mealy or Moore");
      document_.target = word.text == "Moore" ? Semantics::Moore : Semantics::Mealy;
    } else if (field == "TAGS") {
      const auto at_tag = [&] {
        return scanner_.peek().type == Lexeme::Type::String ||
               (scanner_.peek().is_word() &&
                std::count(kInfoFields.begin(), kInfoFields.end(), scanner_.peek().text) == 0);
      };
      while (at_tag() || scanner_.at(",")) scanner_.take();
    } else {
      if (scanner_.peek().type != Lexeme::Type::String) scanner_.fail_expecting("text in quotes");
      scanner_.take();
    }
  }

  void read_semantics() {
    constexpr auto kWords = std::to_array<std::string_view>({"Mealy", "Moore", "Strict", "Finite"});
    const std::size_t start = scanner_.peek().offset;
    int machines = 0;
    do {
      const Lexeme word = take_one_of(kWords, "Mealy, Moore or Strict");
      if (word.text == "Finite") builder_.text.fail(word.offset, finite_refusal("'Finite'"));
      if (word.text == "Moore") document_.semantics = Semantics::Moore;
      if (word.text == "Strict") {
        document_.strict = true;
      } else {
        ++machines;
      }
    } while (scanner_.accept(","));
    if (machines != 1) builder_.text.fail(start, "SEMANTICS needs exactly one of Mealy and Moore");
  }

  /// Reads `{ entry; entry }`, where the last ';' is optional.
  template <class ReadEntry>
  void read_entries(ReadEntry read_entry) {
    scanner_.expect("{");
    while (!scanner_.accept("}")) {
      if (scanner_.accept(";")) continue;
      if (scanner_.peek().type == Lexeme::Type::End) scanner_.fail_expecting("'}'");
      read_entry();
      if (!scanner_.at("}") && !scanner_.at(";")) scanner_.fail_expecting("';' or '}'");
    }
  }

  void read_global() {
    scanner_.expect("{");
    while (!scanner_.accept("}")) {
      const bool parameters =
          take_one_of(kGlobalSections, "PARAMETERS, DEFINITIONS or '}'").text == "PARAMETERS";
      if (!parameters) find_functions();
      read_entries([&] {
        if (parameters) return read_parameter();
        if (scanner_.accept("enum")) return read_enum();
        read_definition();
      });
    }
  }

  /// Looks ahead through DEFINITIONS, because a function may be used above its definition.
  void find_functions() {
    Scanner ahead = scanner_;
    std::size_t depth = 0;
    do {
      const Lexeme lexeme = ahead.take();
      if (lexeme.text == "{") ++depth;
      if (lexeme.text == "}" && depth > 0) --depth;
      if (depth == 1 && (lexeme.text == "{" || lexeme.text == ";") && ahead.peek().is_word()) {
        const Lexeme name = ahead.take();
        if (ahead.at("(")) builder_.functions.insert(name.text);
      }
    } while (depth > 0 && ahead.peek().type != Lexeme::Type::End);
  }

  Lexeme take_new_name() {
    const Lexeme& word = scanner_.peek();
    if (!word.is_word()) scanner_.fail_expecting("a name");
    const Meaning& meaning = word.meaning;
    if ((meaning.kind == Kind::Logic && !meaning.is_past && meaning.op != Op::Variable &&
         arity(meaning.op) < 2) ||
        word.text == "otherwise") {
      builder_.text.fail(word.offset, in_quotes(word.text) + " is a keyword of TLSF, not a name");
    }
    if (meaning.use != Meaning::Use::None) builder_.declared_keywords.insert(word.text);
    return scanner_.take();
  }

  Symbol define(const Lexeme& name, NodeId body, std::vector<Symbol> arguments = {}) {
    const Symbol symbol = builder_.symbol(name.text);
    const auto [entry, is_new] = document_.definitions.try_emplace(
        symbol, Definition{name.offset, std::move(arguments), body});
    if (!is_new) {
      builder_.text.fail(name.offset, in_quotes(name.text) + " is already declared at " +
                                          builder_.text.place(entry->second.offset));
    }
    return symbol;
  }

  void read_parameter() {
    const Lexeme name = take_new_name();
    scanner_.expect("=");
    document_.parameters.push_back(define(name, expressions_.parse()));
  }

  void read_definition() {
    const Lexeme name = take_new_name();
    std::vector<Symbol> arguments;
    if (scanner_.accept("(") && !scanner_.accept(")")) {
      std::unordered_set<std::string_view> seen;
      do {
        const Lexeme argument = take_new_name();
        if (!seen.insert(argument.text).second) {
          builder_.text.fail(argument.offset, in_quotes(argument.text) + " names two arguments");
        }
        arguments.push_back(builder_.symbol(argument.text));
      } while (scanner_.accept(","));
      scanner_.expect(")");
    }
    scanner_.expect("=");
    define(name, read_body(name), std::move(arguments));
  }

  NodeId read_body(const Lexeme& name) {
    std::vector<NodeId> cases{expressions_.parse()};
    if (!scanner_.at(":")) return cases[0];
    for (;;) {
      if (!scanner_.accept(":")) {
        scanner_.fail_expecting("':' after a guard", "; is a ';' missing before it?");
      }
      cases.push_back(expressions_.parse(true));
      if (scanner_.at(";") || scanner_.at("}")) break;
      cases.push_back(expressions_.parse());
    }
    return builder_.add({.kind = Kind::Cases, .offset = name.offset}, cases);
  }

  void read_enum() {
    const Lexeme name = take_new_name();
    const auto [entry, is_new] = document_.enums.try_emplace(builder_.symbol(name.text));
    if (!is_new) builder_.text.fail(name.offset, in_quotes(name.text) + " is already an enum");
    EnumValue& all = entry->second;
    scanner_.expect("=");
    do {
      const Lexeme value_name = take_new_name();
      scanner_.expect(":");
      EnumValue value;
      do {
        value.patterns.push_back(read_bit_pattern(all));
      } while (scanner_.accept(","));
      value.width = all.width;
      all.patterns.insert(all.patterns.end(), value.patterns.begin(), value.patterns.end());
      const auto index = static_cast<std::int64_t>(document_.enum_values.size());
      document_.enum_values.push_back(std::move(value));
      define(value_name,
             builder_.add({.kind = Kind::EnumValue, .offset = value_name.offset, .value = index}));
    } while (scanner_.peek().is_word());
  }

  /// `earlier` holds the enum's earlier values, and takes its width from the first pattern.
  BitPattern read_bit_pattern(EnumValue& earlier) {
    const Lexeme bits = scanner_.take_bit_pattern();
    const auto fail = [&](const std::string& cause) { builder_.text.fail(bits.offset, cause); };
    if (bits.text.size() > kMaxEnumWidth || ++enum_patterns_ > kMaxEnumPatterns) {
      fail("enums are limited to " + std::to_string(kMaxEnumWidth) + " bits, and to " +
           std::to_string(kMaxEnumPatterns) + " patterns in all");
    }
    if (earlier.width == 0) earlier.width = bits.text.size();
    if (earlier.width != bits.text.size()) {
      fail("this pattern's width is not " + std::to_string(earlier.width) + ", as the first is");
    }
    BitPattern pattern;
    for (std::size_t i = 0; i < bits.text.size(); ++i) {
      if (bits.text[i] != '*') pattern.fixed |= std::uint64_t{1} << i;
      if (bits.text[i] == '1') pattern.values |= std::uint64_t{1} << i;
    }
    for (const BitPattern& other : earlier.patterns) {
      if (((pattern.values ^ other.values) & pattern.fixed & other.fixed) == 0) {
        fail("this pattern overlaps that of an earlier value of the enum");
      }
    }
    return pattern;
  }

  void read_main() {
    scanner_.expect("{");
    while (!scanner_.at("}")) {
      const std::string_view name =
          take_one_of(kMainSections, "a section such as INPUTS or GUARANTEE, or '}'").text;
      read_entries([&] {
        if (name == "INPUTS" || name == "OUTPUTS") return read_signal(name == "INPUTS");
        document_.sections[section_index(name)].push_back(expressions_.parse());
      });
    }
    std::size_t after = scanner_.peek().end();
    try {
      after = skip_comments(builder_.text, after);
    } catch (const InputError&) {
      after = scanner_.peek().end();  // an unclosed comment is ignored like any other text
    }
    if (after < builder_.text.content.size()) {
      builder_.warnings.push_back(builder_.text.remark(after, "the text after MAIN is ignored"));
    }
  }

  void read_signal(bool is_input) {
    Lexeme name = take_new_name();
    Node node{.kind = Kind::Signal, .offset = name.offset};
    std::optional<Symbol> type;
    std::vector<NodeId> width;
    if (scanner_.peek().is_word()) {
      type = builder_.symbol(name.text);
      const auto bits = static_cast<std::int64_t>(enum_named(name).width);
      width.push_back(builder_.add({.offset = name.offset, .value = bits}));
      name = take_new_name();
    } else if (scanner_.accept("[")) {
      width.push_back(expressions_.parse());
      if (scanner_.at("..") || scanner_.at(":")) {
        builder_.text.fail(
            scanner_.peek().offset,
            "a bus is declared with its width, not a range: x[n] has the signals x[0] to x[n-1]");
      }
      scanner_.expect("]");
    }
    if (!width.empty()) node.kind = Kind::Bus;
    node.value = builder_.symbol(name.text);
    document_.signals.push_back({define(name, builder_.add(node, width)), is_input, type});
  }

  const EnumValue& enum_named(const Lexeme& name) {
    const auto found = document_.enums.find(builder_.symbol(name.text));
    if (found != document_.enums.end()) return found->second;
    std::vector<std::string_view> enums;
    for (const auto& entry : document_.enums) enums.push_back(document_.names[entry.first]);
    std::sort(enums.begin(), enums.end());
    builder_.text.fail(name.offset, in_quotes(name.text) +
                                        " is not an enum; if it is a signal, put ';' after it" +
                                        suggestion(name.text, enums));
  }

  Builder builder_;
  Scanner& scanner_ = builder_.scanner;
  Document& document_ = builder_.document;
  ExpressionParser expressions_{builder_};
  std::size_t enum_patterns_ = 0;
};

}  // namespace

Document parse_document(const Text& text, std::vector<std::string>& warnings) {
  return DocumentParser(text, warnings).parse();
}

}  // namespace ltlsplit::core::tlsf
