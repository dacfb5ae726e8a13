"""Who answers a question: the algorithm, the engine, and the user's own functions."""
import inspect
from collections.abc import Callable
from typing import Any, Union

from ._errors import Error
from ._formula import Formula, name_of, unpack
from ._lasso import Lasso, pack_lasso
from ._native import optional_text
from ._results import Satisfiability

# It takes a Formula, and perhaps the keyword `timeout`.
ModelChecker = Callable[..., Union[Satisfiability, Lasso, str]]
Chooser = Callable[[list[str]], Union[str, Formula]]


def with_timeout(function: Callable[..., object]) -> Callable[[object, float | None], object]:
    """Passes the time that is left only to a function that has a parameter `timeout`."""
    if not callable(function):
        raise TypeError(f"expected a function, not {type(function).__name__}")
    try:
        wanted = "timeout" in inspect.signature(function).parameters
    except ValueError:  # some built-in functions have no signature
        wanted = False
    return lambda question, timeout: (function(question, timeout=timeout) if wanted
                                      else function(question))


def pack_verdict(said: object) -> dict[str, object]:
    """Neither None nor False means "unsat": a slip must not become a proof."""
    model, stopped = None, ""
    if isinstance(said, Satisfiability):
        model, stopped, said = said.model, said.stopped, said.result
    elif isinstance(said, Lasso):
        model = said
        said = "sat"
    if not isinstance(said, str) or said not in ("sat", "unsat", "unknown"):
        raise TypeError(f'expected a Lasso, "unsat", "unknown" or a Satisfiability, not {said!r}')
    return {"result": said, "model": None if model is None else pack_lasso(model),
            "stopped": str(stopped) or "the model checker gave up"}


def method(algorithm: str | None, engine: str | None, checker: ModelChecker | str | None = None,
           choose: Chooser | None = None, **flags: bool) -> dict[str, Any]:
    """As keyword arguments for `ask`."""
    callbacks: dict[str, Callable[[Any], object]] = {}
    if checker is not None and not isinstance(checker, str):
        decide = with_timeout(checker)

        def check(query: dict[str, Any]) -> object:
            verdict = pack_verdict(decide(unpack(query["formula"]), query["timeout"]))
            if verdict["result"] == "sat" and verdict["model"] is None:
                raise Error('a model checker that says "sat" must give its model')
            return verdict

        callbacks["checker"] = check
    if choose is not None:
        def position(candidates: list[str]) -> int:
            assert choose is not None
            chosen = name_of(choose(list(candidates)))
            if chosen not in candidates:
                raise Error(f"the choice {chosen!r} is not among {candidates}")
            return candidates.index(chosen)

        callbacks["choose"] = position
    return {"algorithm": optional_text("algorithm", algorithm),
            "engine": optional_text("engine", engine),
            "checker": True if "checker" in callbacks else checker,
            "choose": choose is not None, "callbacks": callbacks,
            **{name: bool(value) for name, value in flags.items()}}
