#include "apps/cli/report.hpp"

#include <sys/ioctl.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstdlib>
#include <cstring>

#include "present/answers.hpp"

namespace ltlsplit::cli {
namespace {

void print_as_it_is(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw InputError(std::string("cannot write to standard output: ") + std::strerror(errno));
  }
}

}  // namespace

std::size_t terminal_width(int descriptor) {
  winsize size{};
  return ioctl(descriptor, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 ? size.ws_col : kDefaultWidth;
}

Style output_style(bool json) {
  const auto setting = [](const char* name) {
    const char* value = std::getenv(name);
    return std::string_view(value == nullptr ? "" : value);
  };
  return {json, terminal_width(),
          isatty(STDOUT_FILENO) != 0 && setting("NO_COLOR").empty() && setting("TERM") != "dumb"};
}

void print(std::string_view text) {
  if (isatty(STDOUT_FILENO) == 0) return print_as_it_is(text);
  print_as_it_is(printable(text));
}

void print_error(std::string_view text) { std::fputs(printable(text).c_str(), stderr); }

ExitCode emit(const Report& report) {
  report.coloured ? print_as_it_is(report.out) : print(report.out);
  print_error(report.err);
  return report.code;
}

Report failure(const std::string& message, ExitCode code, bool json) {
  return {json ? error_line(message) : "", code, "ltlsplit: " + message + "\n"};
}

Report report_of(const std::function<Report()>& work, bool json) {
  try {
    Report report;
    const auto stopped = stop_reason([&] { report = work(); });
    if (stopped) return failure(*stopped, ExitCode::Stopped, json);
    return report;
  } catch (const InputError& error) {
    return failure(error.what(), ExitCode::BadInput, json);
  } catch (const std::exception& error) {
    return failure(std::string("a self-check failed: ") + error.what() +
                       ". This is a bug in ltlsplit; please report it with the command.",
                   ExitCode::Bug, json);
  }
}

int exit_code_of(const std::function<ExitCode()>& work) {
  const Report report = report_of([&] { return Report{"", work()}; }, false);
  print_error(report.err);
  return static_cast<int>(report.code);
}

}  // namespace ltlsplit::cli
