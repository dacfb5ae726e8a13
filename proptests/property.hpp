// Claims that are tested on random examples, by `ltlsplit lemmas` and by the tests.
//
// To add a topic, write properties/<topic>.cpp, declare its list here and name it in property.cpp.
// If it needs CaDiCaL, say so in CMakeLists.txt.
#pragma once

#include "proptests/trial.hpp"

namespace ltlsplit::core {

enum class Expected : std::uint8_t { Holds, Refuted };

struct Property {
  std::string name;
  /// In words, for the report.
  std::string statement;
  Trial::Check check;
  Generator generator = specifications();
  Expected expected = Expected::Holds;
};

using Properties = std::vector<Property>;

/// In the order of the report.
Properties all_properties();

Properties algebra_properties();
Properties independence_properties();
Properties structure_properties();
Properties algorithm_properties();
Properties invariance_properties();
Properties engine_properties();
Properties fast_engine_properties();
Properties auto_properties();
Properties locality_properties();
Properties split_properties();
Properties interruption_properties();
Properties certificate_properties();
Properties question_properties();
Properties generator_properties();
Properties conjectures();

}  // namespace ltlsplit::core
