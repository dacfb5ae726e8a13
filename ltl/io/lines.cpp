#include "ltl/io/lines.hpp"

#include <algorithm>
#include <cstdlib>

#include "ltl/errors.hpp"
#include "ltl/io/text/macros.hpp"
#include "ltl/io/text/unicode.hpp"

namespace ltlsplit::core {
namespace {

/// Reads from `at` up to the comma or the line end that follows the cell.
std::string read_cell(const Text& text, std::size_t& at) {
  const std::string_view all = text.content;
  const std::size_t start = at;
  if (!all.substr(at).starts_with('"')) {
    at = std::min(all.find_first_of(",\n", at), all.size());
    return std::string(all.substr(start, at - start));
  }
  std::string cell;
  for (++at; at < all.size(); ++at) {
    if (all[at] == '"' && (++at == all.size() || all[at] != '"')) {
      if (at == all.size() || all[at] == ',' || all[at] == '\n') return cell;
      text.fail(at, "expected a comma after the cell; inside a cell, write a quote twice");
    }
    cell += all[at];
  }
  text.fail(start, "this cell's quote is never closed");
}

std::size_t count_line_ends(std::string_view text) {
  return static_cast<std::size_t>(std::count(text.begin(), text.end(), '\n'));
}

}  // namespace

std::vector<Source> lines_of(const Source& source, std::vector<std::string>& warnings) {
  const std::string content = decode(source);
  const ParseOptions options;
  const auto expanded = expand_macros({source.name, content, source.first_line}, options, warnings);
  const std::string_view all = expanded ? expanded->content : content;
  std::vector<Source> lines;
  std::size_t number = source.first_line;
  Lexer lexer({source.name, all}, options);
  for (std::size_t end = 0;; lexer.rewind(end)) {
    bool unclosed = false;
    try {
      lexer.skip_space();
    } catch (const InputError&) {
      unclosed = true;  // a comment; the rest of the text is one line, for the parser to report
    }
    const std::size_t start = lexer.offset();
    if (start == all.size()) return lines;
    const std::string_view skipped = all.substr(end, start - end);
    number += count_line_ends(skipped);
    // Blanks in place of what was skipped keep the columns right.
    const std::size_t indent = skipped.size() - (skipped.rfind('\n') + 1);
    end = unclosed ? all.size() : std::min(all.find('\n', start), all.size());
    lines.push_back(
        {source.name, std::string(indent, ' ').append(all.substr(start, end - start)), number});
  }
}

std::vector<Source> column_of(const Source& source, int column) {
  const std::string content = decode(source);
  const Text text{source.name, content, source.first_line};
  const auto wanted = static_cast<std::size_t>(std::llabs(column));
  std::vector<Source> cells;
  bool is_header = column < 0;
  std::size_t number = source.first_line;
  for (std::size_t at = 0, counted = 0; (at = skip_blanks(content, at)) < content.size();) {
    const std::size_t start = at;
    number += count_line_ends(text.content.substr(counted, start - counted));
    counted = start;
    std::vector<std::string> row{read_cell(text, at)};
    while (at < content.size() && content[at] == ',') row.push_back(read_cell(text, ++at));
    if (row.size() < wanted) {
      text.fail(start, "this row has no column " + std::to_string(wanted) +
                           "; columns are separated by commas");
    }
    if (!is_header) cells.push_back({source.name, row[wanted - 1], number});
    is_header = false;
  }
  return cells;
}

}  // namespace ltlsplit::core
