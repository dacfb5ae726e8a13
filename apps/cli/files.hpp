#pragma once

#include <filesystem>
#include <string_view>

#include "apps/cli/report.hpp"

namespace ltlsplit::cli {

/// Writes beside the file and renames, so that it is there whole or not changed at all.
/// Throws InputError.
void write_file(const std::filesystem::path& path, std::string_view content);

}  // namespace ltlsplit::cli
