#include "apps/cli/page/html_option.hpp"

#include "apps/cli/files.hpp"

namespace ltlsplit::cli {

void HtmlOption::add_option(Options& options) {
  options.text("--html", "FILE", path_, "Also write the answer as a page for a browser.");
}

void HtmlOption::prepare(const std::vector<Input>& inputs) const {
  if (!wanted()) return;
  if (path_->empty()) throw InputError("--html needs the name of a file, as in --html page.html");
  if (inputs.size() > 1) throw InputError("--html writes one page, so give one specification");
  std::error_code error;
  if (std::filesystem::equivalent(*path_, inputs.front().name, error)) {
    throw InputError("--html would overwrite the specification " + *path_);
  }
}

void HtmlOption::prepare(const std::vector<Input>& inputs, MethodOptions& method) const {
  prepare(inputs);
  if (wanted()) method.default_to_paper();
}

void HtmlOption::write(const Job& job, const Page& page) const {
  job.watchdog.progress("drawing the page");
  write_file(*path_, render_page(job.spec, page, job.budget));
}

}  // namespace ltlsplit::cli
