from __future__ import annotations

from collections.abc import Callable

# Each function takes a packed formula or specification, its arguments in JSON, and the callback.
_Callback = Callable[[str, str], bytes]
_Function = Callable[[bytes, bytes, _Callback], str]

version: str

# native/vocabulary.cpp
read_formula: _Function
write_formula: _Function
write_latex: _Function
check_names: _Function
substitute: _Function
read_source: _Function
make_specification: _Function
formula_of: _Function
convert: _Function
primed_name: _Function
complement: _Function
projection_formula: _Function
independence_formula: _Function
read_lasso: _Function
write_lasso: _Function
shortest_lasso: _Function
project_lasso: _Function
join_lassos: _Function

# native/questions.cpp
decompose: _Function
test_independence: _Function
verify: _Function
split: _Function
check_satisfiability: _Function
compare: _Function
evaluate: _Function
translate: _Function
draw: _Function
check_certificate: _Function

# native/explanations.cpp
explain: _Function
explain_tableau: _Function

# native/trials.cpp
list_lemmas: _Function
lemmas: _Function
crosscheck: _Function

# native/exercises.cpp
generate: _Function
write_sheet: _Function
mark: _Function

# native/trace_sets.hpp
models: Callable[[bytes, bytes, _Callback], Traces]


class _PybindType(type):
    ...


class Traces(metaclass=_PybindType):
    def __init__(self, *args: object, **kwargs: object) -> None: ...
    def projected(self, outputs: list[str], /) -> Traces: ...
    def joined(self, other: Traces, /) -> Traces: ...
    def is_subset_of(self, other: Traces, /) -> bool: ...
    def size(self) -> int: ...
    def has(self, lasso: bytes, /) -> bool: ...
    def next(self, position: int, /) -> tuple[str, int] | None: ...
