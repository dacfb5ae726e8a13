// The functions of ltlsplit._core. Each takes plain data and gives plain data, where possible the
// JSON of the command line. The Python function that calls it names and documents its arguments.
#pragma once

#include "apps/python/native/request.hpp"

namespace ltlsplit::python {

using Functions = Choices<Json (*)(Request&)>;

/// Reading, writing and the paper's constructions.
Functions vocabulary();
Functions questions();
Functions explanations();
Functions trials();
Functions exercises();

}  // namespace ltlsplit::python
