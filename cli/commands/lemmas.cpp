#include "cli/command.hpp"

namespace ltlsplit::cli {

// Not offered until it works.
std::unique_ptr<Command> make_lemmas_command() { return nullptr; }

}  // namespace ltlsplit::cli
