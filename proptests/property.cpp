#include "proptests/property.hpp"

namespace ltlsplit::core {

Properties all_properties() {
  Properties all;
  for (const auto topic : {
           algebra_properties,
           independence_properties,
           structure_properties,
           algorithm_properties,
           invariance_properties,
           engine_properties,
           fast_engine_properties,
           auto_properties,
           locality_properties,
           split_properties,
           interruption_properties,
           certificate_properties,
           question_properties,
           generator_properties,
           conjectures,
       }) {
    for (Property& property : topic()) all.push_back(std::move(property));
  }
  return all;
}

}  // namespace ltlsplit::core
