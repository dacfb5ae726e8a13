// From the bytes of a file, as any editor saves them, to the text that the lexers read.
#pragma once

#include <string>

namespace ltlsplit::core {

/// Bytes to read, and what to call them in messages.
struct Source {
  std::string name;
  std::string bytes;
  size_t first_line = 1;
};

/// UTF-8 without a byte-order mark, with '\n' as the only line end. UTF-16 and UTF-32 are
/// recognised with or without a mark. Bytes of other encodings stay undecodable, which is harmless
/// in a comment and an error elsewhere. Throws InputError for binary or oversized data.
std::string decode(const Source& source);

}  // namespace ltlsplit::core
