"""The steps of DC and NDC, of the tableau, and of an evaluation."""
from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field
from threading import Event

from . import _core, _unpacking
from ._errors import Error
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
    """A run of DC or NDC. On request, `other` is the other's run, and `latex` a document."""

    decomposition: Decomposition
    steps: list[Step] = field(repr=False)
    other: Explanation | None = field(repr=False)
    latex: str = field(repr=False)


def _step(data: _unpacking.Data, spec: Specification) -> Step:
    traces = _unpacking.dependence(data, spec.inputs, spec.outputs) if "join" in data else None
    return Step(data["kind"], data["verdict"], data.get("set", []), data.get("bound", []),
                data.get("added", []), data.get("chosen"), _unpacking.optional_lasso(data, "trace"),
                traces, data["query"])


def _explanation(data: _unpacking.Data, spec: Specification) -> Explanation:
    result = {key: data[key] for key in ("status", "blocks", "stopped") if key in data}
    return Explanation(_unpacking.decomposition(result, spec),
                       [_step(step, spec) for step in data["steps"]],
                       _explanation(data["other"], spec) if "other" in data else None,
                       data.get("latex", ""), text=data.get("text", ""), html=data.get("html", ""))


def explain(specification: Specification, *, algorithm: str | None = None,
            engine: str | None = None, checker: ModelChecker | str | None = None,
            choose: Chooser | Names = (), traces: Iterable[Lasso | str] = (),
            compare: bool = False, brief: bool = False, answers: bool = True, html: bool = True,
            latex: bool = False, timeout: float | None = None, memory_mib: int | None = None,
            stop: Event | None = None) -> Explanation:
    """Follows NDC step by step, or DC.

    With no `engine`, the reference one decides until a query is too large for it. `choose` is a
    function as in `decompose`, or the outputs to choose, in order. `traces` are the counterexamples
    to the first queries that are not valid. `compare` also runs the other algorithm. `brief` folds
    the steps, and `answers=False` makes the text, the page and the `latex` a worksheet.
    """
    given = [str(traces)] if isinstance(traces, (str, Lasso)) else [str(trace) for trace in traces]
    chooser, choices = (choose, []) if callable(choose) else (None, names_of(choose))
    if chooser is not None and given:
        raise Error("traces fit one run, so give the choices as a list; or use a checker")
    if compare and not answers:
        raise Error("a comparison would give away the answers")
    data = ask(_core.explain, pack_specification(specification), Limits(timeout, memory_mib, stop),
               choices=[str(Formula.variable(name)) for name in choices], traces=given,
               **method(algorithm, engine, checker, chooser, compare=compare, brief=brief,
                        answers=answers, html=html, latex=latex))
    return _explanation(data, specification)


def explain_tableau(formula: Subject, *, timeout: float | None = None,
                    memory_mib: int | None = None, stop: Event | None = None) -> Report:
    """How the tableau expands the formula, rule by rule. Raises Undecided at a limit."""
    return Report(**ask(_core.explain_tableau, pack_subject(formula),
                        Limits(timeout, memory_mib, stop), html=True))


def explain_evaluation(formula: Subject, lasso: Lasso | str) -> Report:
    """Is the lasso a model, and where does it fail? The page has each subformula's truth."""
    data = ask(_core.evaluate, pack_subject(formula), Limits(), lasso=pack_lasso(lasso), html=True)
    return Report(text=data["text"], html=data["html"])
