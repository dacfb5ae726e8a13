// --html FILE, for the commands that can show their answer as a page.
#pragma once

#include "apps/cli/method_options.hpp"
#include "apps/cli/page/answers.hpp"
#include "apps/cli/spec_command.hpp"

namespace ltlsplit::cli {

class HtmlOption {
 public:
  void add_option(Options& options);
  bool wanted() const { return path_.has_value(); }

  /// Throws InputError if a page is wanted for several specifications, or over one of them.
  void prepare(const std::vector<Input>& inputs) const;
  /// The same, and makes the paper's method the default if a page is wanted.
  void prepare(const std::vector<Input>& inputs, MethodOptions& method) const;

  /// Writes the file whole or not at all. Throws InputError.
  void write(const Job& job, const Page& page) const;

 private:
  std::optional<std::string> path_;
};

}  // namespace ltlsplit::cli
