// A derivation as the text of a certificate. Nodes and clauses get their numbers as they are first
// needed, so whatever no line rests on is left out.
#include <array>

#include "automata/proof/derivation.hpp"

namespace ltlsplit::core {

class CertificateText {
 public:
  explicit CertificateText(const Derivation& derivation)
      : derivation_(derivation),
        node_numbers_(derivation.nodes_.size()),
        clause_numbers_(derivation.clauses_.size()) {}

  std::string written() && {
    for (const Derivation::Line& line : derivation_.lines_) {
      for (const Derivation::Token& token : line) {
        if (const auto* literal = std::get_if<Literal>(&token)) define(*literal);
        if (const auto* clause = std::get_if<Clause>(&token)) define(*clause);
      }
      for (const Derivation::Token& token : line) {
        std::visit([this](const auto& value) { this->write(value); }, token);
      }
      end_line();
    }
    return std::move(text_);
  }

 private:
  std::size_t& number_of(Literal l) { return node_numbers_[Derivation::index(l)]; }
  std::size_t& number_of(Clause clause) { return clause_numbers_[Derivation::index(clause)]; }
  const Derivation::Node& entry(Literal l) const {
    return derivation_.nodes_[Derivation::index(l)];
  }
  const Derivation::Derived& entry(Clause c) const {
    return derivation_.clauses_[Derivation::index(c)];
  }
  const Literals& needs(Literal l) const { return entry(l).operands; }
  const Clauses& needs(Clause clause) const { return entry(clause).premises; }

  /// Writes a node or a clause, after all that it needs.
  template <class Item>
  void define(Item wanted) {
    if (number_of(wanted) != 0) return;
    for (std::vector<std::pair<Item, std::size_t>> stack{{wanted, 0}}; !stack.empty();) {
      const auto [item, done] = stack.back();
      if (done == needs(item).size()) {
        derivation_.budget_.spend();
        write_definition(item);
        stack.pop_back();
        continue;
      }
      ++stack.back().second;
      if (number_of(needs(item)[done]) == 0) stack.emplace_back(needs(item)[done], 0);
    }
  }

  void write_definition(Literal l) {
    constexpr std::array kKinds{"true", "var", "copy", "and", "next", "until"};
    number_of(l) = ++nodes_written_;
    write(std::abs(l));
    write(kKinds[static_cast<std::size_t>(entry(l).kind)]);
    if (!entry(l).variable.is_null()) write(as_json_string(entry(l).variable.name()));
    for (const Literal operand : needs(l)) write(operand);
    end_line();
  }

  void write_definition(Clause clause) {
    constexpr std::array kRules{"axiom", "rup", "next", "induct"};
    for (const Literal l : entry(clause).literals) define(l);
    number_of(clause) = ++clauses_written_;
    write(clause);
    write(kRules[static_cast<std::size_t>(entry(clause).rule)]);
    for (const Literal l : entry(clause).literals) write(l);
    if (!needs(clause).empty()) write("by");
    for (const Clause premise : needs(clause)) write(premise);
    end_line();
  }

  void write(std::string_view word) { text_.append(word) += ' '; }
  void write(Literal l) { write((l < 0 ? "!n" : "n") + std::to_string(number_of(l))); }
  void write(Clause clause) { write('c' + std::to_string(number_of(clause))); }
  void end_line() { text_.back() = '\n'; }

  const Derivation& derivation_;
  /// 0 until it is written.
  std::vector<std::size_t> node_numbers_;
  std::vector<std::size_t> clause_numbers_;
  std::size_t nodes_written_ = 0;
  std::size_t clauses_written_ = 0;
  std::string text_ = "ltlsplit certificate 1\n";
};

std::string Derivation::text() const { return CertificateText(*this).written(); }

std::string as_json_string(std::string_view text) {
  constexpr std::string_view kDigits = "0123456789abcdef";
  std::string result = "\"";
  for (const char c : text) {
    const auto byte = static_cast<unsigned char>(c);
    if (c == '"' || c == '\\') result += '\\';
    if (byte >= ' ') {
      result += c;
    } else {
      result.append("\\u00").append({kDigits[byte / 16], kDigits[byte % 16]});
    }
  }
  return result + '"';
}

}  // namespace ltlsplit::core
