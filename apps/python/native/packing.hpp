// Formulas, specifications and lassos as the plain data that Python keeps.
//
// A formula is a list of nodes, operands first and the root last. A node is a variable's name, or
// [operator, position of an operand, ...]. So depth and sharing cost nothing, as they would in
// text.
#pragma once

#include "present/json.hpp"

namespace ltlsplit::python {

using namespace core;

Json packed(Formula f);
Json packed(const Specification& spec);

Formula unpack_formula(FormulaStore& store, const Json& nodes);
/// A bare formula gives a specification whose variables are all outputs.
Specification unpack_specification(FormulaStore& store, const Json& data);
Variables unpack_names(FormulaStore& store, const Json& names);
/// From the form of `lasso_json`.
Lasso unpack_lasso(FormulaStore& store, const Json& data);
/// The variables that are true at some step, by name.
Variables variables_in(const Lasso& lasso);

}  // namespace ltlsplit::python
