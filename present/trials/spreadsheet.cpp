#include "present/trials/spreadsheet.hpp"

#include <algorithm>

#include "ltl/io/text/diagnostics.hpp"
#include "ltl/io/text/unicode.hpp"
#include "present/text.hpp"

namespace ltlsplit::core {
namespace {

char32_t from_windows_1252(unsigned char byte) {
  constexpr std::u32string_view kFrom128 =
      U"€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";
  return byte - 128U < kFrom128.size() ? kFrom128[byte - 128U] : byte;
}

class CsvReader {
 public:
  CsvReader(std::string_view text, char delimiter) : text_(text), ends_{delimiter, '\n'} {}

  bool at_end() const { return at_ >= text_.size(); }

  CsvRow read_row() {
    CsvRow row;
    while (true) {
      row.push_back(read_cell());
      const bool last = at_end() || text_[at_] == '\n';
      move_to(at_ + 1);
      if (last) return row;
    }
  }

 private:
  std::size_t or_the_end(std::size_t offset) const { return std::min(offset, text_.size()); }
  std::size_t after_spaces(std::size_t from) const {
    return or_the_end(text_.find_first_not_of(' ', from));
  }

  std::string_view move_to(std::size_t offset) {
    const std::string_view passed = text_.substr(at_, offset - at_);
    position_.move_over(passed);
    at_ = or_the_end(offset);
    return passed;
  }

  /// Nothing unless the cell ends with its closing quote.
  std::optional<CsvCell> read_quoted(std::size_t quote) {
    CsvCell cell{"", position_, true};
    cell.start.column += quote + 1 - at_;
    for (std::size_t i = quote + 1; i < text_.size(); ++i) {
      if (text_[i] == '"' && (++i == text_.size() || text_[i] != '"')) {
        const std::size_t end = after_spaces(i);
        if (end < text_.size() && ends_.find(text_[end]) == std::string::npos) break;
        move_to(end);
        return cell;
      }
      cell.text += text_[i];
    }
    return std::nullopt;
  }

  CsvCell read_cell() {
    const std::size_t first = after_spaces(at_);
    const bool opens_quote = text_.substr(first).starts_with('"');
    if (auto cell = opens_quote ? read_quoted(first) : std::nullopt) return std::move(*cell);
    CsvCell cell{"", position_};
    cell.text = move_to(or_the_end(text_.find_first_of(ends_, at_)));
    cell.unclosed = opens_quote && std::ranges::count(cell.text, '"') % 2 == 1;
    if (cell.unclosed) cell.text += move_to(or_the_end(text_.find('\n', at_)));
    return cell;
  }

  std::string_view text_;
  std::string ends_;
  std::size_t at_ = 0;
  FilePosition position_;
};

std::ptrdiff_t brackets_left_open(std::string_view text) {
  const auto count = [&](std::string_view brackets) {
    return std::ranges::count_if(text, [&](char c) { return brackets.find(c) != brackets.npos; });
  };
  return count("{[(") - count("}])");
}

/// With an apostrophe before whatever a spreadsheet would calculate. One that is set to another
/// delimiter starts a cell after that, quotes or not.
std::string as_inert_text(std::string_view text) {
  constexpr std::u32string_view kStartFormulas = U"=+-@＝＋－＠";
  constexpr std::u32string_view kEndCells = U",;\t\n";
  std::string inert;
  bool may_start_cell = true;
  for (std::size_t at = 0; at < text.size();) {
    const auto [code, length] = character_at(text, at);
    if (may_start_cell && kStartFormulas.find(code) != kStartFormulas.npos) inert += '\'';
    may_start_cell = kEndCells.find(code) != kEndCells.npos ||
                     (may_start_cell && (is_blank(code) || code == '"'));
    inert.append(code == '"' ? "\"" : "").append(text.substr(at, length));
    at += length;
  }
  return inert;
}

}  // namespace

void FilePosition::move_over(std::string_view text) {
  for (std::size_t at = 0; at < text.size(); at += character_at(text, at).length) {
    line += text[at] == '\n' ? 1 : 0;
    column = text[at] == '\n' ? 1 : column + 1;
  }
}

FilePosition CsvCell::position_of(std::size_t offset) const {
  const std::string_view before = std::string_view(text).substr(0, offset);
  FilePosition position = start;
  position.move_over(before);
  // In the file, each quote inside quotes is written twice.
  const auto quotes = std::ranges::count(before.substr(before.rfind('\n') + 1), '"');
  position.column += quoted ? static_cast<std::size_t>(quotes) : 0;
  return position;
}

bool CsvCell::is_blank() const { return skip_blanks(text, 0) == text.size(); }

std::string decode_spreadsheet(Source source) {
  std::string& bytes = source.bytes;
  if (bytes.starts_with("PK\x03\x04") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
    throw InputError(on_one_line(source.name) +
                     ": this is a workbook or a zip archive; save the sheet as CSV");
  }
  // Too few for UTF-16: they are in somebody's answer, and must not cost the others theirs.
  const auto nuls = static_cast<std::size_t>(std::ranges::count(bytes, '\0'));
  if (8 * nuls < bytes.size() && !bytes.starts_with("\xFF\xFE") && !bytes.starts_with("\xFE\xFF"))
    std::ranges::replace(bytes, '\0', '\x7F');
  const std::string decoded = decode(source);
  std::string text;
  for (std::size_t at = 0; at < decoded.size();) {
    const auto [code, length] = character_at(decoded, at);
    const bool is_stray = code == kUndecodable && length == 1;
    append_utf8(text, is_stray ? from_windows_1252(static_cast<unsigned char>(decoded[at])) : code);
    at += length;
  }
  return text;
}

std::vector<CsvRow> csv_rows(std::string_view text, char delimiter) {
  std::vector<CsvRow> rows;
  for (CsvReader reader(text, delimiter); !reader.at_end();) {
    CsvRow row = reader.read_row();
    if (!std::ranges::all_of(row, &CsvCell::is_blank)) rows.push_back(std::move(row));
  }
  return rows;
}

std::optional<CsvCell> merged_cells(const CsvRow& row, std::size_t first, std::size_t last,
                                    char delimiter) {
  CsvCell merged{"", row[first].start};
  for (std::size_t i = first; i <= last; ++i) {
    if (row[i].quoted || row[i].unclosed) return std::nullopt;
    merged.text.append(i > first ? 1 : 0, delimiter).append(row[i].text);
  }
  return merged;
}

CsvRow with_brackets_whole(const CsvRow& row, char delimiter) {
  CsvRow whole;
  std::size_t first = 0;
  std::ptrdiff_t open = 0;
  for (std::size_t i = 0; i < row.size(); ++i) {
    open += row[i].quoted ? 0 : brackets_left_open(row[i].text);
    if (open > 0 && i + 1 < row.size()) continue;
    if (auto merged = open == 0 ? merged_cells(row, first, i, delimiter) : std::nullopt) {
      whole.push_back(std::move(*merged));
    } else {
      for (std::size_t k = first; k <= i; ++k) whole.push_back(row[k]);
    }
    first = i + 1;
    open = 0;
  }
  return whole;
}

std::string csv_line(const std::vector<std::string>& cells, char delimiter) {
  const auto written = [](const std::string& cell) {
    const std::string text = as_inert_text(printable(cell));
    return text.find_first_of(",;\t\n\"") == std::string::npos ? text : '"' + text + '"';
  };
  return joined(cells, std::string(1, delimiter), written) + '\n';
}

}  // namespace ltlsplit::core
