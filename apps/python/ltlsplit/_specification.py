"""A formula with its inputs and outputs, and the paper's constructions on it."""
from __future__ import annotations

import threading
from collections.abc import Iterable, Mapping
from functools import cached_property
from typing import Any, Union

from . import _core
from ._formula import Formula, FormulaLike, Names, abbreviated, name_of, names_of, pack, unpack
from ._lasso import Lasso, pack_lasso, unpack_join, unpack_lasso
from ._native import Limits, Path, ask, checked, encoded, optional_text, path_bytes, run, whole
from ._trace_set import TraceSet


class Specification:
    """The paper's φ(I, O): an immutable formula with its inputs and outputs.

    The constructor takes exact names. With one list, the other variables are on the other side;
    with neither, all are outputs. A list may name variables that the formula never mentions.
    """

    def __init__(self, formula: FormulaLike, inputs: Names | None = None,
                 outputs: Names | None = None) -> None:
        if inputs is None and outputs is None:
            inputs = []
        lists = _lists(inputs, outputs)
        if isinstance(formula, str):
            # The reader needs the lists, to take a declared "Grant" for a name and not for G rant.
            for side, names in lists.items():
                lists[side] = names and [str(Formula.variable(name)) for name in names]
            made = ask(_core.read_source, text=formula, parameters=[], **lists)
        else:
            made = ask(_core.make_specification, pack(Formula(formula)), **lists)
        self._fill(made["specification"], made["warnings"])

    def _fill(self, data: Mapping[str, Any], warnings: Iterable[str] = ()) -> None:
        self._packed = encoded(data)
        self._inputs: tuple[str, ...] = tuple(data["inputs"])
        self._outputs: tuple[str, ...] = tuple(data["outputs"])
        self._semantics = data["semantics"], data["target"]
        self._warnings = tuple(warnings)

    @staticmethod
    def from_text(text: str, inputs: Names | None = None, outputs: Names | None = None, *,
                  parameters: Mapping[str, int] | None = None,
                  syntax: str | None = None) -> Specification:
        """Reads TLSF, JSON or formulas, recognised by the content.

        `inputs` and `outputs` hold names or /regular expressions/. With one list, the other
        variables are on the other side. With neither, TLSF has its own, and in a formula each
        variable must begin with i or o. `parameters` overrides those of a TLSF file.
        """
        return _read(inputs, outputs, parameters, syntax, text=checked("text", text, str))

    @staticmethod
    def from_file(path: Path, inputs: Names | None = None, outputs: Names | None = None, *,
                  parameters: Mapping[str, int] | None = None, syntax: str | None = None,
                  part_file: Path | None = None) -> Specification:
        """As `from_text`. With no list, NAME.part beside NAME.ltl gives them."""
        return _read(inputs, outputs, parameters, syntax, path=path_bytes(path),
                     part_file=None if part_file is None else path_bytes(part_file))

    @staticmethod
    def from_contract(assumptions: Iterable[FormulaLike], guarantees: Iterable[FormulaLike],
                      inputs: Names | None = None, outputs: Names | None = None, *,
                      syntax: str | None = None) -> Specification:
        """All assumptions together imply all guarantees. The rest is as in `from_text`."""
        def texts(given: Iterable[FormulaLike]) -> list[str]:
            formulas = [given] if isinstance(given, (str, Formula)) else given
            return [f if isinstance(f, str) else str(Formula(f)) for f in formulas]

        return _read(inputs, outputs, None, syntax, assumptions=texts(assumptions),
                     guarantees=texts(guarantees))

    @cached_property
    def _formula(self) -> Formula:
        return unpack(ask(_core.formula_of, self._packed))

    @property
    def formula(self) -> Formula:
        """φ"""
        return self._formula

    @property
    def inputs(self) -> list[str]:
        """I, which the environment sets."""
        return list(self._inputs)

    @property
    def outputs(self) -> list[str]:
        """O, which the system sets."""
        return list(self._outputs)

    @property
    def warnings(self) -> list[str]:
        """About text that other tools would read differently."""
        return list(self._warnings)

    def complement(self, outputs: Names) -> list[str]:
        """V̄: the other outputs, in order."""
        return list(ask(_core.complement, self._packed, set=names_of(outputs)))

    def primed(self, output: str | Formula) -> Formula:
        """The fresh copy of an output: a', or a'' if the specification has an a' of its own."""
        return Formula.variable(ask(_core.primed_name, self._packed, set=[name_of(output)]))

    def projection(self, outputs: Names) -> Formula:
        """The projection formula φ_V: φ with the other outputs primed (Definition 3)."""
        return unpack(ask(_core.projection_formula, self._packed, set=names_of(outputs)))

    def independence_formula(self, outputs: Names) -> Formula:
        """(φ_V & φ_V̄) -> φ, which is valid exactly when V is independent (Definition 4)."""
        return unpack(ask(_core.independence_formula, self._packed, set=names_of(outputs)))

    def project(self, lasso: Lasso | str, outputs: Names) -> Lasso:
        """σ↾V, which keeps all inputs and these outputs or primed copies (Definition 5)."""
        made = ask(_core.project_lasso, self._packed, lasso=pack_lasso(lasso),
                   set=names_of(outputs))
        return unpack_lasso(made["lasso"], made["variables"])

    def join(self, outputs: Names, left: Lasso | str, right: Lasso | str) -> Lasso:
        """The trace with these outputs from `left` and the others from `right`.

        The two may differ in shape. Raises Error if they differ in their inputs.
        """
        made = ask(_core.join_lassos, self._packed, set=names_of(outputs), left=pack_lasso(left),
                   right=pack_lasso(right))
        return unpack_join(made, self._inputs, self._outputs)

    def models(self, prefix: int = 0, cycle: int = 1, *, timeout: float | None = None,
               stop: threading.Event | None = None) -> TraceSet:
        """Σ_φ inside one shape: all models with a prefix and a cycle of these lengths.

        They are found by trying every lasso, so variables times steps may be at most 24.
        Raises Undecided at a limit.
        """
        shape = whole("prefix", prefix), whole("cycle", cycle, 1)
        traces = run(_core.models, self._packed, Limits(timeout, None, stop), prefix=shape[0],
                     cycle=shape[1])
        return TraceSet(traces, (self._inputs, self._outputs, *shape), frozenset(self._outputs))

    def _key(self) -> tuple[object, ...]:
        return self._inputs, self._outputs, self._semantics, self._formula

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Specification):
            return NotImplemented
        return self._key() == other._key()

    def __hash__(self) -> int:
        return hash(self._key())

    def __repr__(self) -> str:
        return (f"Specification({abbreviated(self._packed)!r}, inputs={self.inputs}, "
                f"outputs={self.outputs})")

    def _repr_latex_(self) -> str:
        return str(ask(_core.write_latex, self._packed, lists=True))


# What a question about a formula takes.
Subject = Union[Specification, Formula, str, bool]


def pack_subject(subject: Subject) -> bytes:
    return subject._packed if isinstance(subject, Specification) else pack(Formula(subject))


def pack_specification(specification: Specification) -> bytes:
    return checked("specification", specification, Specification)._packed


def unpack_specification(data: Mapping[str, Any], warnings: Iterable[str] = ()) -> Specification:
    specification = object.__new__(Specification)
    specification._fill(data, warnings)
    return specification


def _lists(inputs: Names | None, outputs: Names | None) -> dict[str, Any]:
    return {"inputs": None if inputs is None else names_of(inputs),
            "outputs": None if outputs is None else names_of(outputs)}


def _read(inputs: Names | None, outputs: Names | None, parameters: Mapping[str, int] | None,
          syntax: str | None, **source: Any) -> Specification:
    settings = [f"{name}={whole(name, value, -2**63)}"
                for name, value in (parameters or {}).items()]
    read = ask(_core.read_source, parameters=settings, syntax=optional_text("syntax", syntax),
               **_lists(inputs, outputs), **source)
    return unpack_specification(read["specification"], read["warnings"])
