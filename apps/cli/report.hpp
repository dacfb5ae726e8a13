// What the program hands back: text for the two streams, and an exit code.
#pragma once

#include <cstdint>
#include <functional>

#include "present/text.hpp"

namespace ltlsplit::cli {

using namespace core;

/// With several specifications, the highest counts.
enum class ExitCode : std::uint8_t { Yes = 0, No = 1, BadInput = 2, Stopped = 3, Bug = 4 };

struct Report {
  std::string out;
  ExitCode code = ExitCode::Yes;
  std::string err = {};
  /// Whether `out` is printable already, but for our own colour codes.
  bool coloured = false;
};

/// The width of the terminal on this file descriptor, or the default for anything else.
std::size_t terminal_width(int descriptor = 1);
/// What suits standard output. There is colour on a terminal, unless the user has set NO_COLOR.
Style output_style(bool json);

/// Writes to standard output at once; on a terminal, made printable. Throws InputError if that
/// fails, as on a full disk.
void print(std::string_view text);
/// Always made printable.
void print_error(std::string_view text);
ExitCode emit(const Report& report);

/// The message on standard error and, if `json`, as {"error": ...} on standard output.
Report failure(const std::string& message, ExitCode code, bool json);

/// The report of `work`, or the failure that its exception stands for.
Report report_of(const std::function<Report()>& work, bool json);
/// For the whole work of a process: its exit code, or that of its exception, which is printed.
int exit_code_of(const std::function<ExitCode()>& work);

}  // namespace ltlsplit::cli
