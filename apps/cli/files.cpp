#include "apps/cli/files.hpp"

#include <fmt/core.h>
#include <unistd.h>

#include <cstdio>
#include <cstring>

namespace ltlsplit::cli {
namespace {

bool write_stream(const std::filesystem::path& path, const char* mode, std::string_view content) {
  std::FILE* file = std::fopen(path.c_str(), mode);
  if (file == nullptr) return false;
  std::string shown;
  if (isatty(fileno(file)) != 0) content = shown = printable(content);
  const bool written = std::fwrite(content.data(), 1, content.size(), file) == content.size();
  return std::fclose(file) == 0 && written;
}

}  // namespace

void write_file(const std::filesystem::path& path, std::string_view content) {
  namespace fs = std::filesystem;
  const auto cannot_write = [&] {
    return InputError(fmt::format("cannot write {}: {}", path.string(), std::strerror(errno)));
  };
  std::error_code error;
  if (fs::is_other(fs::status(path, error))) {  // a pipe or a device, which must not be replaced
    if (!write_stream(path, "w", content)) throw cannot_write();
    return;
  }
  const fs::path target = fs::exists(path, error) ? fs::canonical(path, error) : path;
  const fs::path temporary = target.parent_path() / fmt::format(".ltlsplit-{}.tmp", getpid());
  if (!write_stream(temporary, "wx", content) ||
      std::rename(temporary.c_str(), target.c_str()) != 0) {
    const int cause = errno;
    fs::remove(temporary, error);
    errno = cause;
    throw cannot_write();
  }
}

}  // namespace ltlsplit::cli
