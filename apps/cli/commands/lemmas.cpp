#include "present/trials/lemmas.hpp"

#include <fmt/core.h>

#include <future>

#include "apps/cli/commands/trials.hpp"

namespace ltlsplit::cli {
namespace {

Properties properties_named(const std::vector<std::string>& only) {
  Properties all = all_properties();
  if (only.empty()) return all;
  Properties some;
  for (const std::string& name : only) {
    const auto found = std::find_if(all.begin(), all.end(),
                                    [&](const Property& other) { return other.name == name; });
    if (found == all.end()) {
      throw InputError("--only: no property is called '" + name +
                       "'. 'ltlsplit lemmas --list' names them all.");
    }
    some.push_back(*found);
  }
  return some;
}

ExitCode exit_code(const PropertyReport& report) {
  constexpr std::array kByStanding{ExitCode::Yes, ExitCode::No, ExitCode::Stopped, ExitCode::Bug};
  return kByStanding[static_cast<std::size_t>(report.standing())];
}

void run_on_threads(std::uint64_t threads, const std::function<void()>& work) {
  std::vector<std::future<void>> helpers;
  // With the default policy, a thread that cannot be started is not an error.
  while (helpers.size() + 1 < threads) helpers.push_back(std::async(work));
  work();
  for (std::future<void>& helper : helpers) helper.get();
}

class LemmasCommand {
 public:
  explicit LemmasCommand(const LemmasArguments& given) : given_(given) {}

  ExitCode run() const {
    std::vector<PropertyReport> reports;
    for (const Property& property : properties_named(given_.only)) {
      if (given_.list) print(property_entry(property, style_));
      reports.push_back({property, given_.run, {}});
    }
    ExitCode code = ExitCode::Yes;
    if (given_.list) return code;
    for (std::size_t i = 0; i < reports.size(); ++i) {
      test(reports, i);
      if (!reports[i].found.stopped.empty()) {
        return std::max(code, emit(the_rest(reports, i, reports[i].found.stopped)));
      }
      print(property_answer(reports[i], style_));
      code = std::max(code, exit_code(reports[i]));
    }
    print(properties_summary(reports, style_));
    return code;
  }

 private:
  /// A watchdog for each property, so that its progress line is gone before the report is printed.
  void test(std::vector<PropertyReport>& reports, std::size_t i) const {
    const auto stop_report = [&]() -> StopReport {
      return [this, reports, i](const std::string& reason) { return the_rest(reports, i, reason); };
    };
    LimitOptions limits = given_.limits;
    if (limits.timeout)
      *limits.timeout -= std::chrono::duration<double>(Clock::now() - start_).count();
    Watchdog watchdog(limits, stop_report());
    RunOptions options = given_.run;
    options.threads =
        std::min<std::uint64_t>(options.threads, std::max(std::thread::hardware_concurrency(), 1U));
    options.run_on_threads = run_on_threads;
    options.limits = watchdog.limits();
    PropertyReport& report = reports[i];
    report.found = run_property(report.property, options, [&](const Findings& so_far) {
      report.found = so_far;
      watchdog.if_stopped(stop_report());
      watchdog.progress(fmt::format("{} ({} of {}): {} of {} trials", report.property.name, i + 1,
                                    reports.size(), so_far.trials, options.trials));
    });
    // Ctrl-C that came too late for this property still stops the run.
    if (*options.limits.interrupt) report.found.stopped = describe(Limit::Interrupt);
  }

  /// The property that was stopped, and those that never started.
  Report the_rest(std::vector<PropertyReport> reports, std::size_t first,
                  const std::string& reason) const {
    Report rest{"", ExitCode::Stopped};
    for (std::size_t i = first; i < reports.size(); ++i) {
      reports[i].found.stopped = reason;
      rest.code = std::max(rest.code, exit_code(reports[i]));
      rest.out += given_.json || i == first ? property_answer(reports[i], style_) : "";
    }
    rest.out += properties_summary(reports, style_);
    return rest;
  }

  const LemmasArguments& given_;
  const Style style_ = output_style(given_.json);
  const Clock::time_point start_ = Clock::now();
};

}  // namespace

ExitCode run_lemmas(const LemmasArguments& arguments) { return LemmasCommand(arguments).run(); }

}  // namespace ltlsplit::cli
