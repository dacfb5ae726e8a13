"""Sets of lassos of one shape, with the paper's projection and join."""
from __future__ import annotations

import json
from collections.abc import Iterable, Iterator, Set
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import islice
from typing import Any, NoReturn

from . import _core
from ._errors import Error
from ._formula import Names, names_of
from ._lasso import Lasso, pack_lasso, unpack_lasso
from ._native import checked, encoded


@dataclass(frozen=True, eq=False, repr=False)
class TraceSet(Set[Lasso]):
    """An immutable set of lassos of one shape, from `Specification.models`.

    It has `len`, `in`, iteration and the comparisons of any set; `& | - ^` give a frozenset.
    A set of outputs that is dependent inside a shape is dependent. The converse is false.
    """

    _traces: _core.Traces
    # The inputs, the outputs, and the lengths of prefix and cycle.
    _space: tuple[tuple[str, ...], tuple[str, ...], int, int]
    # The outputs that it speaks of. The others are false in every member.
    _kept: frozenset[str]

    def project(self, outputs: Names) -> TraceSet:
        """Σ↾V, which keeps these outputs and all inputs (Definition 6)."""
        names = names_of(outputs)
        for name in names:
            if name not in self._space[1]:
                raise Error(f"{name!r} is not an output")
        return replace(self, _traces=self._traces.projected(names),
                       _kept=self._kept.intersection(names))

    def join(self, other: TraceSet) -> TraceSet:
        """Σ₁ ⋈ Σ₂: the traces whose two projections lie in the two sets (Definition 7)."""
        if checked("other", other, TraceSet)._space != self._space:
            raise Error("a join needs sets of one shape, with the same inputs and outputs")
        return replace(self, _traces=self._traces.joined(other._traces),
                       _kept=self._kept | other._kept)

    @cached_property
    def _size(self) -> int:
        return self._traces.size()

    def __len__(self) -> int:
        return self._size

    def __contains__(self, lasso: object) -> bool:
        if not isinstance(lasso, Lasso):
            return False
        true = {name for step in lasso.prefix + lasso.cycle for name in step}
        return (true <= self._kept.union(self._space[0])
                and self._traces.has(encoded(pack_lasso(lasso))))

    def __iter__(self) -> Iterator[Lasso]:
        inputs, outputs, _, _ = self._space
        variables = [*inputs, *(name for name in outputs if name in self._kept)]
        position = 0
        while found := self._traces.next(position):
            member, position = found
            yield unpack_lasso(json.loads(member), variables)

    def __le__(self, other: Set[Any]) -> bool:
        if isinstance(other, TraceSet) and (self._space, self._kept) == (other._space, other._kept):
            return self._traces.is_subset_of(other._traces)
        return super().__le__(other)

    def __ge__(self, other: Set[Any]) -> bool:
        return other <= self if isinstance(other, TraceSet) else super().__ge__(other)

    @classmethod
    def _from_iterable(cls, lassos: Iterable[Lasso]) -> frozenset[Lasso]:
        return frozenset(lassos)

    def __copy__(self) -> TraceSet:
        return self

    def __deepcopy__(self, memo: object) -> TraceSet:
        return self

    def __reduce__(self) -> NoReturn:
        raise TypeError("a TraceSet cannot be pickled; pickle a frozenset of it")

    def __repr__(self) -> str:
        shown = [str(lasso) for lasso in islice(self, 8)] + ["..."] * (len(self) > 8)
        return f"<TraceSet of {len(self)}: {', '.join(shown)}>"
