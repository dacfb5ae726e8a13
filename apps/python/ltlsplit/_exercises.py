"""Random specifications with their answers, as a sheet for a class, and marking that class."""
import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from threading import Event
from typing import Any

from . import _core
from ._formula import Op, operators_in
from ._native import Limits, Path, ask, checked, optional_text, path_bytes, whole
from ._results import Report
from ._specification import Specification, unpack_specification


@dataclass(frozen=True)
class Exercise:
    """A satisfiable specification and its finest partition."""

    specification: Specification
    partition: list[list[str]]


@dataclass(frozen=True)
class Sheet:
    """The exercises of `generate`. Iterating over it gives them too."""

    exercises: list[Exercise]
    _options: dict[str, Any] = field(repr=False)

    def __iter__(self) -> Iterator[Exercise]:
        return iter(self.exercises)

    def latex(self, *, answers: bool = False, timeout: float | None = None,
              memory_mib: int | None = None, stop: Event | None = None) -> str:
        """A document: the sheet, or the solutions. Raises Undecided at a limit."""
        return str(ask(_core.write_sheet, limits=Limits(timeout, memory_mib, stop),
                       answers=bool(answers), **self._options))


def generate(trials: int = 5, *, seed: int = 1, inputs: int = 1, outputs: int = 4,
             blocks: int | None = None, size: int | None = None,
             operators: Iterable[Op | str] | None = None, plain: bool = False,
             engine: str | None = None, certify: bool = False, timeout: float | None = None,
             memory_mib: int | None = None, stop: Event | None = None) -> Sheet:
    """Random specifications with their answers; the same as on the command line.

    Each has this many `inputs`, `outputs` and `blocks`, and about `size` of the `operators` before
    its blocks are hidden, which `plain` leaves undone. Raises Undecided at a limit, and if no such
    formula is found.
    """
    options: dict[str, Any] = {
        "trials": whole("trials", trials, 1), "seed": whole("seed", seed, 0, 2**64 - 1),
        "inputs": whole("inputs", inputs), "outputs": whole("outputs", outputs, 1),
        "blocks": 0 if blocks is None else whole("blocks", blocks, 1),
        "size": 0 if size is None else whole("size", size, 1), "plain": bool(plain),
        "operators": ",".join(operators_in(operators)) or None,
        "engine": optional_text("engine", engine)}
    made = ask(_core.generate, limits=Limits(timeout, memory_mib, stop), certify=bool(certify),
               **options)
    return Sheet([Exercise(unpack_specification(entry["specification"]), entry["partition"])
                  for entry in made], options)


@dataclass(frozen=True)
class Marking(Report):
    """The marks of a class. `csv` is for a gradebook.

    Each of the `students` is a line of `mark --json`, with the keys "student", "score", "out_of"
    and "answers".
    """

    students: list[dict[str, Any]]
    csv: str = field(repr=False)
    warnings: list[str]


def mark(path: Path, sheet: Sheet, *, timeout: float | None = None, memory_mib: int | None = None,
         stop: Event | None = None) -> Marking:
    """Marks a CSV file of students' partitions against a sheet. Raises Undecided at a limit."""
    data = ask(_core.mark, limits=Limits(timeout, memory_mib, stop), path=path_bytes(path),
               **checked("sheet", sheet, Sheet)._options)
    students = [json.loads(line) for line in data.pop("students").split("\n") if line]
    return Marking(students, **data)
