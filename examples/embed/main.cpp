// Prints the minimal independent sets of the specification in a file.
#include <iostream>
#include <ltlsplit/ltlsplit.hpp>

int main(int argc, char** argv) try {
  if (argc != 2) throw ltlsplit::Error("usage: blocks FILE");
  const auto specification = ltlsplit::Specification::from_file(argv[1]);
  ltlsplit::Options options;
  options.limits.timeout = std::chrono::seconds(10);
  const ltlsplit::Decomposition result = ltlsplit::decompose(specification, options);
  if (result.status == ltlsplit::Status::Unsatisfiable) throw ltlsplit::Error("unsatisfiable");
  for (const ltlsplit::Block& block : result.blocks) {
    for (const std::string& output : block.outputs) std::cout << output << ' ';
    std::cout << (block.minimal ? "(minimal)\n" : "(may split further)\n");
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
