// CSV files as spreadsheets and form tools save them, and as they will open them.
//
// Debian's readers do not fit: they give no line and column for a cell, and one unclosed quote
// costs them the rest of the file.
//
// Tests: tests/program/test_mark.py.
#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "ltl/io/text/encoding.hpp"

namespace ltlsplit::core {

/// Both count from 1, and columns count characters.
struct FilePosition {
  std::size_t line = 1;
  std::size_t column = 1;

  void move_over(std::string_view text);
};

struct CsvCell {
  std::string text;
  /// Of the text's first character.
  FilePosition start;
  bool quoted = false;
  /// It opens a quote that it does not close, so it holds the rest of its line.
  bool unclosed = false;

  FilePosition position_of(std::size_t offset) const;
  bool is_blank() const;
};

using CsvRow = std::vector<CsvCell>;

/// As `decode`, but bytes that are not UTF-8 are read as Windows-1252. Throws InputError.
std::string decode_spreadsheet(Source source);

/// The rows that hold anything.
std::vector<CsvRow> csv_rows(std::string_view text, char delimiter);

/// The cells from `first` to `last` as one, for text that should have been in quotes. Nothing if
/// one of them is.
std::optional<CsvCell> merged_cells(const CsvRow& row, std::size_t first, std::size_t last,
                                    char delimiter);
/// Merges the cells that a delimiter between brackets has parted, as in a typed `{a, b} {c}`.
CsvRow with_brackets_whole(const CsvRow& row, char delimiter);

/// One row, with its line end. No cell is taken for a formula or can steer a terminal.
std::string csv_line(const std::vector<std::string>& cells, char delimiter);

}  // namespace ltlsplit::core
