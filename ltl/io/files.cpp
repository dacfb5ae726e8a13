#include "ltl/io/files.hpp"

#include <array>
#include <cstdio>
#include <filesystem>
#include <memory>

#include "ltl/errors.hpp"
#include "ltl/io/text/limits.hpp"

namespace ltlsplit::core {
namespace {

constexpr const char* kStandardInput = "<stdin>";

/// Stops once the size is past the limit, which the reader then reports.
Source load_stream(const std::string& name, std::FILE* file) {
  Source source{name, {}};
  std::array<char, 1U << 14U> buffer{};
  while (file != nullptr && source.bytes.size() <= kMaxFileBytes) {
    const std::size_t got = std::fread(buffer.data(), 1, buffer.size(), file);
    source.bytes.append(buffer.data(), got);
    if (got < buffer.size()) break;
  }
  if (file == nullptr || std::ferror(file) != 0) {
    throw InputError("cannot read " + name + ": " + std::generic_category().message(errno));
  }
  return source;
}

}  // namespace

Source load_file(const std::string& path) {
  const auto close = [](std::FILE* file) { std::fclose(file); };
  const std::unique_ptr<std::FILE, decltype(close)> file(std::fopen(path.c_str(), "rb"), close);
  return load_stream(path, file.get());
}

Source load_standard_input() { return load_stream(kStandardInput, stdin); }

ReadOptions with_neighbour(ReadOptions options, const Source& file) {
  if (options.inputs || options.outputs || options.part_file || file.name == kStandardInput)
    return options;
  const std::string part = std::filesystem::path(file.name).replace_extension(".part").string();
  std::error_code error;
  if (part != file.name && std::filesystem::is_regular_file(part, error) &&
      format_with_signals(file, options.syntax) == nullptr) {
    options.part_file = load_file(part);
  }
  return options;
}

}  // namespace ltlsplit::core
