// The folder that --out-dir names. It holds the files of one split: all of them, or none.
#pragma once

#include <filesystem>

#include "apps/cli/report.hpp"
#include "present/split/part_files.hpp"

namespace ltlsplit::cli {

/// Throws InputError if `folder` is no folder, or holds an earlier split and `replace` is false.
void check_folder(const std::filesystem::path& folder, bool replace);

/// Creates the folder if need be, and removes what is left of an earlier split, so that no stale
/// part remains. Other files stay. Throws InputError, and has then changed no file.
void fill_folder(const std::filesystem::path& folder, const std::vector<FolderFile>& files,
                 bool replace);

}  // namespace ltlsplit::cli
