#include "apps/cli/report.hpp"

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "apps/cli/json.hpp"
#include "apps/cli/terminal.hpp"
#include "ltl/budget.hpp"

namespace ltlsplit::cli {

void print(std::string_view text) {
  if (std::fwrite(text.data(), 1, text.size(), stdout) != text.size() || std::fflush(stdout) != 0) {
    throw InputError(std::string("cannot write to standard output: ") + std::strerror(errno));
  }
}

void print_error(std::string_view text) { std::fwrite(text.data(), 1, text.size(), stderr); }

ExitCode emit(const Report& report) {
  print(report.out);
  print_error(report.err);
  return report.code;
}

Report failure(const std::string& message, ExitCode code, bool json) {
  return {json ? json_line({{"error", message}}) : "", code,
          "ltlsplit: " + printable(message) + "\n"};
}

Report report_of(const std::function<Report()>& work, bool json) {
  try {
    return work();
  } catch (const InputError& error) {
    return failure(error.what(), ExitCode::BadInput, json);
  } catch (const LimitReached& reached) {
    return failure(reached.what(), ExitCode::Stopped, json);
  } catch (const std::bad_alloc&) {
    return failure(describe(Limit::Memory), ExitCode::Stopped, json);
  } catch (const std::exception& error) {
    return failure(std::string("a self-check failed: ") + error.what() +
                       ". This is a bug in ltlsplit; please report it with the command.",
                   ExitCode::Bug, json);
  }
}

}  // namespace ltlsplit::cli
