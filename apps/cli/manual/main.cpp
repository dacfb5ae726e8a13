// Run during the build. Usage: ltlsplit_manual MAN_PAGE COMPLETION
#include "apps/cli/arguments/program.hpp"
#include "apps/cli/files.hpp"

int main(int argc, char** argv) {
  using namespace ltlsplit::cli;
  return exit_code_of([&] {
    if (argc != 3) throw InputError("give the two files to write");
    write_file(argv[1], man_page());
    write_file(argv[2], bash_completion());
    return ExitCode::Yes;
  });
}
