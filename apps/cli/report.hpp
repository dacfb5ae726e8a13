// What the program hands back: text for the two streams, and an exit code.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>

#include "ltl/errors.hpp"

namespace ltlsplit::cli {

using namespace core;

/// With several specifications, the highest counts.
enum class ExitCode : std::uint8_t { Yes = 0, No = 1, BadInput = 2, Stopped = 3, Bug = 4 };

struct Report {
  std::string out;
  ExitCode code = ExitCode::Yes;
  std::string err = {};
};

/// Writes to standard output at once. Throws InputError if that fails, as on a full disk.
void print(std::string_view text);
void print_error(std::string_view text);
ExitCode emit(const Report& report);

/// The message on standard error and, if `json`, as {"error": ...} on standard output.
Report failure(const std::string& message, ExitCode code, bool json);

/// The report of `work`, or the failure that its exception stands for.
Report report_of(const std::function<Report()>& work, bool json);

}  // namespace ltlsplit::cli
