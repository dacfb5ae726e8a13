"""Random trials of the paper's results, and of another tool."""
import json
import traceback
from collections.abc import Callable, Iterable
from dataclasses import dataclass, field
from threading import Event
from typing import Any

from . import _core
from ._errors import CheckFailed, Error, Undecided
from ._formula import NUMBERS, Op, names_of, operators_in, unpack
from ._lasso import Lasso
from ._method import method, pack_verdict, with_timeout
from ._native import Limits, ask as ask_core, checked, optional_text, seconds, whole
from ._results import Decomposition, Report, Translation
from ._specification import Specification, Subject, pack_subject, unpack_specification
from ._unpacking import optional_lasso

Tool = Callable[..., object] | str


@dataclass(frozen=True)
class PropertyReport(Report):
    """True if the `result` is as `expected`; if unfinished, `bool` raises Undecided.

    Both are "holds" or "refuted", and the result may be "undecided". A refutation has its shrunk
    `counterexample`, and `str` gives the sets and traces that go with it.
    """

    name: str
    expected: str
    result: str
    trials: int
    nonvacuous: int
    undecided: int
    counterexample: Specification | None
    stopped: str

    def __bool__(self) -> bool:
        if self.result == "undecided" or (self.stopped and self.counterexample is None):
            raise Undecided(f"{self.name}: {self.stopped or 'no non-vacuous trial was decided'}")
        return self.result == self.expected


def list_lemmas() -> dict[str, str]:
    """The statement of each property that `lemmas` tests, by its name."""
    return dict(ask_core(_core.list_lemmas))


def lemmas(only: Iterable[str] | None = None, *, trials: int = 200, seed: int = 1,
           first_trial: int = 1, work: int | None = None, certify: bool = False,
           timeout: float | None = None, memory_mib: int | None = None,
           stop: Event | None = None) -> list[PropertyReport]:
    """Tests the paper's results, and some false claims, on random formulas.

    `only` names some of `list_lemmas()`. A trial that needs more steps than `work` is undecided.
    """
    known = list_lemmas()
    names = list(known) if only is None else [only] if isinstance(only, str) else list(only)
    for name in names:
        if name not in known:
            raise Error(f"no property is called {name!r}; list_lemmas() names them all")
    reports = []
    for data in ask_core(_core.lemmas, limits=Limits(timeout, memory_mib, stop), names=names,
                         trials=whole("trials", trials, 1), seed=whole("seed", seed, 0, 2**64 - 1),
                         first_trial=whole("first_trial", first_trial, 1), certify=bool(certify),
                         work=None if work is None else whole("work", work, 1)):
        if "error" in data:
            raise CheckFailed(data["text"])
        found = data.get("counterexample")
        reports.append(PropertyReport(
            data["name"], data["expected"], data["result"], data["trials"], data["nonvacuous"],
            data["undecided"],
            found and Specification(found["formula"], found["inputs"], found["outputs"]),
            data.get("stopped", ""), text=data["text"]))
    return reports


@dataclass(frozen=True)
class Fault:
    """A shrunk question that a tool got wrong or failed on, with the `lasso` that shows it, if any.

    `details` has all that `crosscheck --json` says, such as the traces of a dependence.
    """

    question: Specification
    fault: str
    message: str
    lasso: Lasso | None
    details: dict[str, Any] = field(repr=False)


@dataclass(frozen=True)
class Crosscheck:
    """False if the tool disagreed or failed, and else true.

    `bool` raises Undecided where that would be a guess: if no trial was decided, or a limit
    `stopped` the run.
    """

    trials: int
    agreed: int
    undecided: int
    disagreements: list[Fault]
    failures: list[Fault]
    stopped: str

    def __bool__(self) -> bool:
        if self.disagreements or self.failures:
            return False
        if self.stopped or not self.agreed:
            raise Undecided(self.stopped or "no trial was decided")
        return True

    def __str__(self) -> str:
        faults = dict.fromkeys(f"{fault.question.formula}: {fault.message}"
                               + (f": {fault.lasso}" if fault.lasso else "")
                               for fault in self.disagreements + self.failures)
        return "\n  ".join([f"Of {self.trials}, {self.agreed} agreed, {len(self.disagreements)} "
                            f"disagreed and {self.undecided} were undecided."
                            + (f" Stopped: {self.stopped}." if self.stopped else ""), *faults])


def _fault(data: dict[str, Any]) -> Fault:
    del data["replay"]  # a command line, which has no tool to name
    question = Specification(data["formula"], data.get("inputs"), data.get("outputs"))
    return Fault(question, data["fault"], data["message"], optional_lasso(data, "lasso"), data)


def _pack_reply(role: str, said: Any) -> object:
    if role == "solver":
        return pack_verdict(("sat" if said else "unsat") if isinstance(said, bool) else said)
    if said == "unknown" or getattr(said, "stopped", ""):
        return pack_verdict("unknown")
    if role == "translator":
        return {"text": said.hoa if isinstance(said, Translation) else checked("HOA", said, str)}
    if isinstance(said, Decomposition):
        status, blocks = said.status.value, [(b.outputs, b.minimal) for b in said.blocks]
    elif isinstance(said, str):
        status, blocks = said, []
    else:
        status, blocks = "minimal", [(names_of(block), True) for block in said]
    return {"text": json.dumps({"status": status, "blocks": [
        {"outputs": outputs, "minimal": minimal} for outputs, minimal in blocks]})}


def _tool_callback(role: str, tool: Callable[..., object]) -> Callable[[Any], object]:
    function = with_timeout(tool)

    def callback(query: dict[str, Any]) -> object:
        data = query["question"]
        question = unpack_specification(data) if role == "decomposer" else unpack(data)
        try:
            said = function(question, query["timeout"])
        except Exception as error:  # the tool's crash, to be shrunk and reported
            text = traceback.format_exc().encode(errors="backslashreplace").decode()
            return {"raised": ascii(error), "traceback": text}
        return _pack_reply(role, said)

    return callback


def crosscheck(*, solver: Tool | None = None, translator: Tool | None = None,
               decomposer: Tool | None = None, specifications: Iterable[Subject] | None = None,
               trials: int | None = None, seed: int = 1, ask: str | None = None,
               size: int | None = None, operators: Iterable[Op | str] | None = None,
               to: str | None = None, placeholders: bool = False, engine: str | None = None,
               certify: bool = False, trial_timeout: float = 10, timeout: float | None = None,
               memory_mib: int | None = None, stop: Event | None = None) -> Crosscheck:
    """Does another tool agree with this one? Whatever it gets wrong is shrunk. Give one of:

    - `solver(formula)`, which returns True or False, or what a model checker does;
    - `translator(formula)`, which returns a (generalised) Büchi automaton in HOA, or a never claim;
    - `decomposer(specification)`, which returns the finest partition as lists of names,
      "unsatisfiable", or a Decomposition.

    Each may return "unknown". An Exception that it raises is reported as a failure. In place of a
    function, a string is a known program or a shell command, with `to` and `placeholders` as on
    the command line.

    The trials are the `specifications`, or else 100 random ones, whose formulas have at most `size`
    of the `operators`. `ask` is "formulas", NDC's "queries" about them, or "both". `trial_timeout`
    bounds our own work on each question, and each run of a program.
    """
    tools = {"solver": solver, "translator": translator, "decomposer": decomposer}
    given = [(role, tool) for role, tool in tools.items() if tool is not None]
    if len(given) != 1:
        raise Error("give exactly one of solver, translator and decomposer")
    role, tool = given[0]
    if tool == "" or (not isinstance(tool, str) and (to or placeholders)):
        raise Error("the command is empty" if tool == "" else "to and placeholders need a command")
    if ask and role == "decomposer":
        raise Error("ask is for a solver or a translator")
    subjects = None
    if specifications is not None:
        if trials is not None:
            raise Error("trials counts random trials; each specification that you give is one")
        if isinstance(specifications, str):
            raise TypeError("specifications must be a list")
        subjects = [json.loads(pack_subject(subject)) for subject in specifications]
    ops = operators_in(operators)
    if size is not None or ops:
        if role == "decomposer" or subjects is not None or ask not in (None, "formulas"):
            raise Error("size and operators are for the random formulas of a solver or translator")
        size = whole("size", 8 if size is None else size, 1, 100_000)
    options = method(None, engine, certify=certify, placeholders=placeholders)
    if not isinstance(tool, str):
        options["callbacks"] = {"tool": _tool_callback(role, tool)}
    data = ask_core(
        _core.crosscheck, limits=Limits(timeout, memory_mib, stop), role=role,
        command=tool if isinstance(tool, str) else None, specifications=subjects,
        trials=whole("trials", 100 if trials is None else trials, 1) if subjects is None
        else len(subjects), seed=whole("seed", seed, 0, 2**64 - 1), ask=optional_text("ask", ask),
        size=size or 0, operators=[NUMBERS[op] for op in ops], to=optional_text("to", to),
        trial_timeout=seconds("trial_timeout", trial_timeout), **options)
    return Crosscheck(data["trials"], data["agreed"], data["undecided"],
                      [_fault(entry) for entry in data["disagreements"]],
                      [_fault(entry) for entry in data["failures"]], data.get("stopped", ""))
