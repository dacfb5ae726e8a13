#include "api/access.hpp"
#include "ltl/io/files.hpp"
#include "ltl/io/text/printer.hpp"

namespace ltlsplit {
namespace {

core::ReadOptions core_options(const ReadOptions& options) {
  core::ReadOptions result;
  result.inputs = options.inputs;
  result.outputs = options.outputs;
  for (const auto& [name, value] : options.parameters)
    result.params.push_back(name + "=" + std::to_string(value));
  return result;
}

}  // namespace

const char* version() { return LTLSPLIT_VERSION; }

Specification::Specification() : data_(std::make_unique<Data>()) {}
Specification::Specification(Specification&&) noexcept = default;
Specification& Specification::operator=(Specification&&) noexcept = default;
Specification::~Specification() = default;

Specification Specification::from_text(const std::string& text, const ReadOptions& options) {
  Specification result;
  Data& data = *result.data_;
  data.spec = with_public_errors([&] {
    return core::read_specification(data.store, {"<text>", text}, core_options(options),
                                    data.warnings);
  });
  return result;
}

Specification Specification::from_file(const std::string& path, const ReadOptions& options) {
  Specification result;
  Data& data = *result.data_;
  data.spec = with_public_errors([&] {
    const core::Source file = core::load_file(path);
    return core::read_specification(
        data.store, file, core::with_neighbour(core_options(options), file), data.warnings);
  });
  return result;
}

Names Specification::inputs() const { return names_in(data_->spec.inputs); }
Names Specification::outputs() const { return names_in(data_->spec.outputs); }
const std::vector<std::string>& Specification::warnings() const { return data_->warnings; }

std::string Specification::formula() const {
  return with_public_errors([&] { return core::to_string(data_->spec.formula); });
}

}  // namespace ltlsplit
