"""What the questions about a specification return."""
from __future__ import annotations

import enum
from dataclasses import dataclass, field

from . import _core
from ._display import framed, preformatted
from ._errors import Error, Undecided
from ._formula import Formula
from ._lasso import Lasso
from ._native import Limits, ask
from ._specification import Specification


class Word(str, enum.Enum):
    """A member equals its word in the JSON of the command line, and prints as that."""

    def __str__(self) -> str:
        return str(self.value)

    def __repr__(self) -> str:
        return repr(self.value)


class Algorithm(Word):
    """AUTO gives NDC's answer by the quickest means. The sets of DC may not be minimal."""

    AUTO = "auto"
    NDC = "ndc"
    DC = "dc"


class Engine(Word):
    """The tableau that decides a query: the SAT-based one, or the textbook one."""

    FAST = "fast"
    REFERENCE = "reference"


class Status(Word):
    """MINIMAL: the finest partition. INDEPENDENT: some sets may split further."""

    INDEPENDENT = "independent"
    MINIMAL = "minimal"
    UNSATISFIABLE = "unsatisfiable"


@dataclass(frozen=True)
class Certificate:
    """A proof of an answer, for `check_certificate`. `stopped` says why there is none."""

    text: str = field(default="", repr=False)
    certified: bool = False
    stopped: str = ""


@dataclass(frozen=True, kw_only=True)
class Report:
    """Something to read. `str` gives the text, and a notebook shows the page if there is one."""

    text: str = field(default="", repr=False, compare=False)
    html: str = field(default="", repr=False, compare=False)

    def __str__(self) -> str:
        return self.text.rstrip("\n") or repr(self)

    def _repr_html_(self) -> str:
        return framed(self.html) if self.html else preformatted(str(self))


@dataclass(frozen=True, kw_only=True)
class Answer(Report):
    """`stopped` says why the work ended early, if it did. All that is stated is still true."""

    stopped: str = ""
    certificate: Certificate = field(default=Certificate(), repr=False)
    warnings: list[str] = field(default_factory=list, repr=False)

    def __str__(self) -> str:
        return "\n".join([super().__str__(), *(f"Warning: {text}." for text in self.warnings)])


@dataclass(frozen=True)
class Requirement:
    """One conjunct of a specification. The line is 0 if it was not read from text."""

    formula: Formula
    file: str
    line: int
    assumption: bool


@dataclass(frozen=True)
class Dependence:
    """Two models on the same inputs, and their join, which takes `set` from `left` and fails."""

    set: list[str]
    left: Lasso
    right: Lasso
    join: Lasso

    def _repr_html_(self) -> str:
        return self.join._repr_html_()


@dataclass(frozen=True)
class Bond:
    """A requirement that ties outputs together: the join meets the assumptions and breaks it."""

    requirement: Requirement
    assumptions: list[Requirement]
    traces: Dependence


@dataclass(frozen=True)
class Block:
    """An independent set. `why` is filled by `decompose(..., why=True)`."""

    outputs: list[str]
    minimal: bool = False
    why: list[Bond] = field(default_factory=list, repr=False)


@dataclass(frozen=True)
class Decomposition(Answer):
    """A partition of the outputs into independent sets, in the order of the outputs.

    `links` and `stats` are filled on request, and so is `core`, as in Satisfiability.
    """

    status: Status
    blocks: list[Block]
    links: list[Dependence] = field(default_factory=list, repr=False)
    stats: dict[str, dict[str, float]] = field(default_factory=dict, repr=False, compare=False)
    core: list[Requirement] = field(default_factory=list, repr=False)

    @property
    def partition(self) -> list[list[str]]:
        """The outputs of each block."""
        return [block.outputs for block in self.blocks]


@dataclass(frozen=True)
class Satisfiability(Answer):
    """True if satisfiable, false if not; if unknown, `bool` raises Undecided.

    On request, `core` lists requirements that contradict each other. None can be left out, unless
    the search for it `stopped`.
    """

    class Result(Word):
        UNKNOWN = "unknown"
        SATISFIABLE = "sat"
        UNSATISFIABLE = "unsat"

    result: Result
    model: Lasso | None = None
    core: list[Requirement] = field(default_factory=list, repr=False)

    def __bool__(self) -> bool:
        return decided(self.result, self.stopped) == self.Result.SATISFIABLE


@dataclass(frozen=True)
class Independence(Answer):
    """True if independent, false if dependent; if unknown, `bool` raises Undecided.

    If dependent, `left` and `right` are models on the same inputs, and `join` is no model. It takes
    the set from `left` and the other outputs from `right`.
    """

    class Result(Word):
        UNKNOWN = "unknown"
        INDEPENDENT = "independent"
        DEPENDENT = "dependent"

    result: Result
    left: Lasso | None = None
    right: Lasso | None = None
    join: Lasso | None = None

    def __bool__(self) -> bool:
        return decided(self.result, self.stopped) == self.Result.INDEPENDENT

    def _repr_html_(self) -> str:
        if self.join is None or self.html:
            return super()._repr_html_()
        return preformatted("Dependent: left and right are models, and their join is not."
                            ) + self.join._repr_html_()


@dataclass(frozen=True)
class Verification(Answer):
    """True if the partition is the finest, false if not; if unknown, `bool` raises Undecided.

    If dependent, `dependent_set` is a set that is, and `traces` show it. If not minimal, some sets
    split into the `smaller_sets`. With `unsatisfiable`, every set is independent.
    """

    class Result(Word):
        UNKNOWN = "unknown"
        MINIMAL = "minimal"
        NOT_MINIMAL = "not-minimal"
        DEPENDENT = "dependent"

    result: Result
    dependent_set: list[str] = field(default_factory=list)
    traces: Independence | None = field(default=None, repr=False)
    smaller_sets: list[list[str]] = field(default_factory=list)
    unsatisfiable: bool = False

    def __bool__(self) -> bool:
        return decided(self.result, self.stopped) == self.Result.MINIMAL


@dataclass(frozen=True)
class Comparison(Answer):
    """True if equivalent, false if not; if unknown, `bool` raises Undecided.

    STRONGER: the first implies the second, and not the reverse. Each lasso is a model of the one
    formula that violates the other.
    """

    class Result(Word):
        UNKNOWN = "unknown"
        EQUIVALENT = "equivalent"
        STRONGER = "stronger"
        WEAKER = "weaker"
        INCOMPARABLE = "incomparable"

    result: Result
    only_first: Lasso | None = None
    only_second: Lasso | None = None

    def __bool__(self) -> bool:
        return decided(self.result, self.stopped) == self.Result.EQUIVALENT


@dataclass(frozen=True)
class Part:
    """A sub-specification. If blocks had to share it, they are `merged`.

    On request, `automata` has one in HOA for each of those, or None where it is too large.
    """

    inputs: list[str]
    outputs: list[str]
    formula: Formula
    merged: list[list[str]] = field(default_factory=list)
    automata: list[str | None] = field(default_factory=list, repr=False)

    @property
    def specification(self) -> Specification:
        """The part, to ask questions about."""
        return Specification(self.formula, self.inputs, self.outputs)


@dataclass(frozen=True)
class Split(Answer):
    """Parts that share no output, and whose conjunction is equivalent to the specification."""

    status: Status
    parts: list[Part]


@dataclass(frozen=True)
class Translation:
    """A generalised Büchi automaton, in HOA and in DOT; both empty if the work `stopped`."""

    hoa: str = ""
    dot: str = field(default="", repr=False)
    never_claim: str = field(default="", repr=False)
    states: int = 0
    stopped: str = ""

    def svg(self, *, timeout: float | None = None) -> str:
        """A picture. Raises Error without Graphviz's `dot`, and Undecided at a limit."""
        if self.stopped:
            raise Undecided(f"there is no automaton: {self.stopped}")
        return str(ask(_core.draw, limits=Limits(timeout), dot=self.dot))

    def _repr_svg_(self) -> str | None:
        try:
            return self.svg(timeout=5)
        except (Error, Undecided):
            return None  # the notebook then shows the text


@dataclass(frozen=True)
class Conversion:
    """A specification as text, with the new name of each variable that needed one."""

    text: str
    renamed: dict[str, str]

    def __str__(self) -> str:
        return self.text


@dataclass(frozen=True)
class CertificateCheck:
    """True if accepted, false if rejected; if unknown, `bool` raises Undecided.

    `claim` is what the certificate proves: "minimal" or "independent" of the `blocks`, "dependent"
    of the `set`, "parts", "sat", "unsat", or the result of a comparison.
    """

    class Result(Word):
        UNKNOWN = "unknown"
        ACCEPTED = "accepted"
        REJECTED = "rejected"

    result: Result
    claim: str = ""
    blocks: list[list[str]] = field(default_factory=list)
    set: list[str] = field(default_factory=list)
    parts: list[Formula] = field(default_factory=list)
    error: str = ""
    stopped: str = ""

    def __bool__(self) -> bool:
        return decided(self.result, self.stopped) == self.Result.ACCEPTED


def decided(result: Word, stopped: str) -> Word:
    if result == "unknown":
        raise Undecided(f"the result is unknown: {stopped}")
    return result
