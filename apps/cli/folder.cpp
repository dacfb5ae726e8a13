#include "apps/cli/folder.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cerrno>
#include <cstdlib>

#include "apps/cli/files.hpp"

namespace ltlsplit::cli {
namespace {

namespace fs = std::filesystem;

bool is_numbered(std::string_view stem, std::string_view prefix) {
  return stem.starts_with(prefix) && stem.size() > prefix.size() &&
         stem.find_first_not_of("0123456789", prefix.size()) == std::string_view::npos;
}

bool belongs_to_a_split(const fs::path& name) {
  const std::string stem = name.stem().string();
  const fs::path extension = name.extension();
  if (extension == ".hoa") return is_numbered(stem, "block-");
  if (extension == ".json") return stem == "index";
  return (extension == ".tlsf" || extension == ".ltl" || extension == ".part") &&
         is_numbered(stem, "part-");
}

/// The names in the way, if they may be replaced. Throws InputError and fs::filesystem_error.
std::vector<fs::path> earlier_files(const fs::path& folder, bool replace) {
  if (!fs::exists(folder)) return {};
  if (!fs::is_directory(folder)) {
    throw InputError(fmt::format("{} is not a folder; give --out-dir another", folder.string()));
  }
  std::vector<fs::path> names;
  for (const fs::directory_entry& entry : fs::directory_iterator(folder)) {
    if (!belongs_to_a_split(entry.path().filename())) continue;
    if (fs::is_directory(entry.symlink_status())) {
      throw InputError(
          fmt::format("the folder {} is in the way; move it, or give another --out-dir",
                      entry.path().string()));
    }
    names.push_back(entry.path().filename());
  }
  std::sort(names.begin(), names.end());
  if (!names.empty() && !replace) {
    throw InputError(
        fmt::format("{} exists; give another --out-dir, or --force to replace the "
                    "files of an earlier split",
                    (folder / names.front()).string()));
  }
  return names;
}

/// A hidden folder to prepare files in. Unless committed, its moves are undone when it goes.
class Staging {
 public:
  explicit Staging(const fs::path& folder) {
    std::string pattern = (folder / ".ltlsplit-XXXXXX").string();
    if (mkdtemp(pattern.data()) == nullptr) {
      throw fs::filesystem_error("mkdtemp", std::error_code(errno, std::generic_category()));
    }
    path_ = pattern;
  }
  Staging(const Staging&) = delete;
  ~Staging() {
    std::error_code error;
    for (auto move = moves_.rbegin(); move != moves_.rend(); ++move) {
      fs::rename(move->second, move->first, error);
      if (error) return;  // an earlier file may be left in here, and must not be lost
    }
    fs::remove_all(path_, error);
  }

  const fs::path& path() const { return path_; }
  void move(const fs::path& from, const fs::path& to) {
    fs::rename(from, to);
    moves_.emplace_back(from, to);
  }
  void commit() { moves_.clear(); }

 private:
  fs::path path_;
  std::vector<std::pair<fs::path, fs::path>> moves_;
};

InputError cannot_use(const fs::path& folder, const fs::filesystem_error& error) {
  return InputError{fmt::format("cannot write to {}: {}", folder.string(), error.code().message())};
}

}  // namespace

void check_folder(const fs::path& folder, bool replace) {
  try {
    earlier_files(folder, replace);
  } catch (const fs::filesystem_error& error) {
    throw cannot_use(folder, error);
  }
}

void fill_folder(const fs::path& folder, const std::vector<FolderFile>& files, bool replace) {
  try {
    fs::create_directories(folder);
    Staging staging(folder);
    for (const FolderFile& file : files) write_file(staging.path() / file.name, file.content);
    for (const fs::path& name : earlier_files(folder, replace)) {
      staging.move(folder / name, staging.path() / ("earlier-" + name.string()));
    }
    for (const FolderFile& file : files)
      staging.move(staging.path() / file.name, folder / file.name);
    staging.commit();
  } catch (const fs::filesystem_error& error) {
    throw cannot_use(folder, error);
  }
}

}  // namespace ltlsplit::cli
