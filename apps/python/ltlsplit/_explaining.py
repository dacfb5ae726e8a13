"""The steps of DC and NDC, of the tableau, and of an evaluation."""
from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from threading import Event

from . import _core, _unpacking
from ._formula import Formula, Names, names_of
from ._lasso import Lasso, pack_lasso
from ._method import Chooser, ModelChecker, method
from ._native import Limits, ask
from ._results import Decomposition, Dependence, Report
from ._specification import Specification, Subject, pack_specification, pack_subject


@dataclass(frozen=True)
class Step:
    """One query of DC or NDC.

    `kind` is "precondition", whose `verdict` is "sat" or "unsat"; or "test" or "bind", whose
    verdict is "valid" or "not-valid". `set` is the cluster under test, `bound` the outputs that are
    bound to their copies, and `added` what the answer added to the cluster.
    """

    kind: str
    verdict: str
    set: list[str]
    bound: list[str]
    added: list[str]
    chosen: str | None
    trace: Lasso | None
    dependence: Dependence | None = field(repr=False)
    _query: str = field(repr=False)

    @property
    def query(self) -> Formula:
        """The formula that the verdict is about."""
        return Formula(self._query)


@dataclass(frozen=True)
class Explanation(Report):
    """A run of DC or NDC. `other` is the run of the other algorithm, on request."""

    decomposition: Decomposition
    steps: list[Step] = field(repr=False)
    other: Explanation | None = field(repr=False)


def _explanation(data: _unpacking.Data, spec: Specification) -> Explanation:
    steps = [Step(step["kind"], step["verdict"], step.get("set", []), step.get("bound", []),
                  step.get("added", []), step.get("chosen"),
                  _unpacking.optional_lasso(step, "trace"),
                  _unpacking.dependence(step, spec.inputs, spec.outputs) if "join" in step else None,
                  step["query"]) for step in data["steps"]]
    result = {key: data[key] for key in ("status", "blocks", "stopped") if key in data}
    return Explanation(_unpacking.decomposition(result, spec), steps,
                       _explanation(data["other"], spec) if "other" in data else None,
                       text=data.get("text", ""), html=data.get("html", ""))


def explain(specification: Specification, *, algorithm: str | None = None,
            engine: str | None = None, checker: ModelChecker | str | None = None,
            choose: Chooser | Names = (), traces: Iterable[Lasso | str] = (),
            compare: bool = False, html: bool = True, timeout: float | None = None,
            memory_mib: int | None = None, stop: Event | None = None) -> Explanation:
    """Follows NDC step by step, or DC."""
    data = ask(_core.explain, pack_specification(specification), Limits(timeout, memory_mib, stop),
               choices=names_of(choose), traces=[str(trace) for trace in traces],
               **method(algorithm, engine, checker, compare=compare, html=html))
    return _explanation(data, specification)


def explain_tableau(formula: Subject, *, timeout: float | None = None,
                    memory_mib: int | None = None, stop: Event | None = None) -> Report:
    """How the tableau expands the formula, rule by rule. Raises Undecided at a limit."""
    return Report(**ask(_core.explain_tableau, pack_subject(formula),
                        Limits(timeout, memory_mib, stop), html=True))


def explain_evaluation(formula: Subject, lasso: Lasso | str) -> Report:
    """Whether the lasso is a model, where it fails, and on the page the truth of each subformula."""
    data = ask(_core.evaluate, pack_subject(formula), Limits(), lasso=pack_lasso(lasso), html=True)
    return Report(text=data["text"], html=data["html"])
