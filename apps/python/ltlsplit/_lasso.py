"""Ultimately periodic traces, and the join of two."""
from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from functools import cached_property
from typing import Any

from . import _core
from ._display import trace_table
from ._errors import Error
from ._formula import Names, names_of
from ._native import ask, checked, whole

Steps = tuple[tuple[str, ...], ...]


class Lasso:
    """The trace prefix, cycle, cycle, ... Each step lists its true variables.

    `Lasso([["p"]], [["a"], []])` is `Lasso.from_text("p; cycle{a; 1}")`. Lassos are immutable, and
    equal when they are the same trace, however they are written.
    """

    def __init__(self, prefix: Iterable[Names] = (), cycle: Iterable[Names] = ()) -> None:
        if isinstance(prefix, str) or isinstance(cycle, str):
            raise TypeError("prefix and cycle are lists of steps; Lasso.from_text reads text")
        self._fill({"prefix": map(names_of, prefix), "cycle": map(names_of, cycle)})
        if not self._cycle:
            raise Error("the cycle of a lasso needs at least one step")
        ask(_core.check_names, names=self._variables)

    def _fill(self, data: Mapping[str, Iterable[Iterable[str]]],
              variables: Iterable[str] = ()) -> None:
        self._prefix: Steps = tuple(tuple(dict.fromkeys(step)) for step in data["prefix"])
        self._cycle: Steps = tuple(tuple(dict.fromkeys(step)) for step in data["cycle"])
        true = (name for step in self._prefix + self._cycle for name in step)
        self._variables = tuple(dict.fromkeys((*variables, *true)))  # the rows of its table

    @staticmethod
    def from_text(text: str) -> Lasso:
        """Reads `p & !a; cycle{a}` or the paper's `{p}, {a}^w`. Other variables are false."""
        read = ask(_core.read_lasso, text=checked("text", text, str))
        return unpack_lasso(read["lasso"], read["variables"])

    @property
    def prefix(self) -> list[list[str]]:
        """The steps before the cycle."""
        return [list(step) for step in self._prefix]

    @property
    def cycle(self) -> list[list[str]]:
        """The steps that repeat; at least one."""
        return [list(step) for step in self._cycle]

    def at(self, step: int) -> frozenset[str]:
        """The variables that are true after this many steps."""
        beyond = whole("step", step) - len(self._prefix)
        return frozenset(self._prefix[step] if beyond < 0
                         else self._cycle[beyond % len(self._cycle)])

    @cached_property
    def _shortest(self) -> tuple[Steps, Steps]:
        short = unpack_lasso(ask(_core.shortest_lasso, lasso=pack_lasso(self)))
        return short._prefix, short._cycle

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Lasso):
            return NotImplemented
        return self._shortest == other._shortest

    def __hash__(self) -> int:
        return hash(self._shortest)

    def __str__(self) -> str:
        return str(ask(_core.write_lasso, lasso=pack_lasso(self), variables=self._variables))

    def __repr__(self) -> str:
        return f"Lasso(prefix={self.prefix}, cycle={self.cycle})"

    def _repr_html_(self) -> str:
        return trace_table([("", self._variables, self.prefix + self.cycle)], len(self._prefix))


class _Join(Lasso):
    """A lasso whose table also shows the two that it was joined from."""

    def __init__(self, data: Mapping[str, Any], inputs: Sequence[str],
                 outputs: Sequence[str]) -> None:
        self._fill(data["join"], (*inputs, *outputs))
        self._rows = [(key, names, data[trace]["prefix"] + data[trace]["cycle"])
                      for key, trace, names in (("inputs", "join", inputs),
                                                ("left", "left", outputs),
                                                ("right", "right", outputs),
                                                ("join", "join", outputs))]
        self._caption = (f"The join takes {{{', '.join(data['set'])}}} from left, "
                         "and the rest from right.")

    def _repr_html_(self) -> str:
        return trace_table(self._rows, len(self._prefix), self._caption)


def unpack_join(data: Mapping[str, Any], inputs: Sequence[str], outputs: Sequence[str]) -> Lasso:
    """From the keys "set", "left", "right" and "join"."""
    return _Join(data, inputs, outputs)


def unpack_lasso(data: Mapping[str, Any], variables: Iterable[str] = ()) -> Lasso:
    lasso = object.__new__(Lasso)
    lasso._fill(data, variables)
    return lasso


def pack_lasso(given: Lasso | str) -> dict[str, Steps]:
    lasso = Lasso.from_text(given) if isinstance(given, str) else checked("a lasso", given, Lasso)
    return {"prefix": lasso._prefix, "cycle": lasso._cycle}
