// What the parser of sections and the parser of expressions share.
#pragma once

#include <algorithm>
#include <span>
#include <unordered_set>

#include "ltl/io/text/limits.hpp"
#include "ltl/io/tlsf/lexer.hpp"

namespace ltlsplit::core::tlsf {

class Builder {
 public:
  Builder(const Text& source, std::vector<std::string>& warning_list)
      : text(source), scanner(source), warnings(warning_list) {
    // Pages that stay unused cost nothing, and growing would copy them.
    const std::size_t most_nodes = std::min(source.content.size() / 2, kMaxTlsfTerms);
    document.nodes.reserve(most_nodes);
    document.child_lists.reserve(most_nodes);
  }

  Symbol symbol(std::string_view name) {
    const auto [entry, is_new] = symbols_.try_emplace(name, static_cast<Symbol>(symbols_.size()));
    if (is_new) document.names.push_back(name);
    return entry->second;
  }

  NodeId add(Node node, std::span<const NodeId> children = {}) {
    if (document.nodes.size() >= kMaxTlsfTerms) {
      text.fail(node.offset, "the file holds more than the limit of " +
                                 std::to_string(kMaxTlsfTerms) + " names, numbers and operators");
    }
    node.first_child = static_cast<std::uint32_t>(document.child_lists.size());
    node.children = static_cast<std::uint32_t>(children.size());
    document.child_lists.insert(document.child_lists.end(), children.begin(), children.end());
    document.nodes.push_back(node);
    return static_cast<NodeId>(document.nodes.size() - 1);
  }

  /// Warns unless `warned` says that this was done before.
  void warn_once(bool& warned, std::size_t offset, std::string_view cause) {
    if (!warned) warnings.push_back(text.remark(offset, cause));
    warned = true;
  }

  const Text& text;
  Scanner scanner;
  std::vector<std::string>& warnings;
  Document document;
  /// Words such as MAX or O that the file has declared, and that are therefore names.
  std::unordered_set<std::string_view> declared_keywords;
  /// The definitions that take arguments.
  std::unordered_set<std::string_view> functions;

 private:
  std::unordered_map<std::string_view, Symbol> symbols_;
};

}  // namespace ltlsplit::core::tlsf
