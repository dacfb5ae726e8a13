#include "apps/cli/arguments/program.hpp"

int main(int argc, char** argv) {
  using namespace ltlsplit::cli;
  return exit_code_of([&] { return run_program({argv + 1, argv + argc}); });
}
