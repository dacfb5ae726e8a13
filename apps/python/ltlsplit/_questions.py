"""The questions about one specification or formula. `help(ltlsplit)` gives the shared options."""
import json
from collections.abc import Iterable
from threading import Event

from . import _core, _unpacking
from ._errors import Error
from ._formula import Formula, Names, names_of
from ._lasso import Lasso, pack_lasso
from ._method import Chooser, ModelChecker, method
from ._native import Limits, Path, ask, checked, optional_text, path_bytes
from ._results import (Certificate, CertificateCheck, Comparison, Conversion, Decomposition,
                       Independence, Satisfiability, Split, Status, Translation, Verification)
from ._specification import Specification, Subject, pack_specification, pack_subject
from ._unpacking import common, optional_lasso


def decompose(specification: Specification, *, algorithm: str | None = None,
              engine: str | None = None, checker: ModelChecker | str | None = None,
              choose: Chooser | None = None, why: bool = False, traces: bool = False,
              stats: bool = False, certificate: bool = False, certify: bool = False,
              timeout: float | None = None, memory_mib: int | None = None,
              stop: Event | None = None) -> Decomposition:
    """The finest partition of the outputs into independent sets.

    `choose(candidates)` returns one of some outputs wherever DC or NDC leaves that open, and makes
    NDC the default. `why` names the requirements that tie each block together, `traces` gives the
    dependences that were found, and `stats` the queries, states and seconds of each phase.
    """
    data = ask(_core.decompose, pack_specification(specification),
               Limits(timeout, memory_mib, stop),
               **method(algorithm, engine, checker, choose, why=why, traces=traces, stats=stats,
                        certificate=certificate, certify=certify))
    return _unpacking.decomposition(data, specification)


def test_independence(specification: Specification, outputs: Names, *,
                      algorithm: str | None = None, engine: str | None = None,
                      checker: ModelChecker | str | None = None, html: bool = False,
                      certificate: bool = False, certify: bool = False,
                      timeout: float | None = None, memory_mib: int | None = None,
                      stop: Event | None = None) -> Independence:
    """Is this set of outputs independent? If not, which traces show it?"""
    data = ask(_core.test_independence, pack_specification(specification),
               Limits(timeout, memory_mib, stop), set=names_of(outputs),
               **method(algorithm, engine, checker, html=html, certificate=certificate,
                        certify=certify))
    return _unpacking.independence(data, specification)


setattr(test_independence, "__test__", False)  # or pytest collects it wherever it is imported


def verify(specification: Specification, partition: Iterable[Names], *,
           algorithm: str | None = None, engine: str | None = None,
           checker: ModelChecker | str | None = None, html: bool = False, certificate: bool = False,
           certify: bool = False, timeout: float | None = None, memory_mib: int | None = None,
           stop: Event | None = None) -> Verification:
    """Is every set independent, and is this the finest such partition?

    Raises Error unless the sets are a partition of the outputs, and for DC, which cannot tell.
    """
    if isinstance(partition, str):
        raise TypeError('partition must be a list of sets, such as [["a", "b"], ["c"]]')
    data = ask(_core.verify, pack_specification(specification), Limits(timeout, memory_mib, stop),
               partition=[names_of(block) for block in partition],
               **method(algorithm, engine, checker, html=html, certificate=certificate,
                        certify=certify))
    traces = _unpacking.independence(data, specification) if "set" in data else None
    smaller = [piece for pieces in data.get("splits", []) for piece in pieces]
    return Verification(Verification.Result(data["result"]), data.get("set", []), traces, smaller,
                        "unsatisfiable" in data, **common(data))


def split(specification: Specification, *, automata: bool = False, out_dir: Path | None = None,
          format: str | None = None, names: str | None = None, force: bool = False,
          algorithm: str | None = None, engine: str | None = None, certificate: bool = False,
          certify: bool = False, timeout: float | None = None, memory_mib: int | None = None,
          stop: Event | None = None) -> Split:
    """Sub-specifications, one for each block where formulas can be found.

    `automata` gives one for each block that had to be merged. `out_dir` gets the parts as files:
    `format` is "tlsf" or "ltl", `names` is "keep" or "lower", and `force` replaces earlier ones.
    """
    if out_dir is None and (format or names or force):
        raise Error("format, names and force are about files; add out_dir")
    data = ask(_core.split, pack_specification(specification), Limits(timeout, memory_mib, stop),
               folder=None if out_dir is None else path_bytes(out_dir),
               names=optional_text("names", names),
               format=None if out_dir is None else checked("format", format or "tlsf", str),
               **method(algorithm, engine, automata=automata, force=force, certificate=certificate,
                        certify=certify))
    parts = [_unpacking.part(part) for part in data["parts"]]
    return Split(Status(data["status"]), parts, **common(data))


def check_satisfiability(formula: Subject, *, why: bool = False, engine: str | None = None,
                         checker: ModelChecker | str | None = None, html: bool = False,
                         certificate: bool = False, certify: bool = False,
                         timeout: float | None = None, memory_mib: int | None = None,
                         stop: Event | None = None) -> Satisfiability:
    """Has the formula a model? `why` names requirements that contradict each other."""
    data = ask(_core.check_satisfiability, pack_subject(formula), Limits(timeout, memory_mib, stop),
               **method(None, engine, checker, why=why, html=html, certificate=certificate,
                        certify=certify))
    return Satisfiability(Satisfiability.Result(data["result"]), optional_lasso(data, "model"),
                          _unpacking.core(data), **common(data))


def compare(first: Subject, second: Subject, *, engine: str | None = None,
            checker: ModelChecker | str | None = None, certificate: bool = False,
            certify: bool = False, timeout: float | None = None, memory_mib: int | None = None,
            stop: Event | None = None) -> Comparison:
    """Do two formulas mean the same? If not, which traces tell them apart?"""
    data = ask(_core.compare, pack_subject(first), Limits(timeout, memory_mib, stop),
               second=json.loads(pack_subject(second)),
               **method(None, engine, checker, certificate=certificate, certify=certify))
    return Comparison(Comparison.Result(data["result"]), optional_lasso(data, "only_first"),
                      optional_lasso(data, "only_second"), **common(data))


def evaluate(formula: Subject, lasso: Lasso | str) -> bool:
    """Is the lasso a model? `explain_evaluation` says why."""
    return bool(ask(_core.evaluate, pack_subject(formula), Limits(), lasso=pack_lasso(lasso)))


def translate(formula: Subject, *, state_based: bool = False, never_claim: bool = False,
              timeout: float | None = None, memory_mib: int | None = None,
              stop: Event | None = None) -> Translation:
    """An automaton that accepts exactly the models.

    `state_based` gives one set of accepting states, in place of several sets of accepting edges.
    `never_claim` does so too, and also writes the automaton for Spin.
    """
    return Translation(**ask(_core.translate, pack_subject(formula),
                             Limits(timeout, memory_mib, stop), state_based=bool(state_based),
                             never_claim=bool(never_claim)))


def convert(formula: Subject, to: str = "spot", *, rename: bool = False,
            full_parentheses: bool = False) -> Conversion:
    """The formula for "spot", "nusmv", "spin", "promela", "black", "aalta" or the "paper".

    Or a whole file: "tlsf", "part", or the "json" that the program ltlsplit-check reads.
    `rename` replaces the names that the tool cannot spell.
    """
    data = ask(_core.convert, pack_subject(formula), to=checked("to", to, str), rename=bool(rename),
               full_parentheses=bool(full_parentheses))
    return Conversion(data["text"], {pair["from"]: pair["to"] for pair in data.get("renamed", [])})


def check_certificate(formula: Subject, certificate: Certificate | str, *,
                      second: Subject | None = None, timeout: float | None = None,
                      memory_mib: int | None = None, stop: Event | None = None) -> CertificateCheck:
    """What does the certificate prove of this specification? A comparison needs its `second`.

    The checker is that of ltlsplit-check, which shares no code with the search.
    """
    text = certificate.text if isinstance(certificate, Certificate) else certificate
    data = ask(_core.check_certificate, pack_subject(formula), Limits(timeout, memory_mib, stop),
               text=checked("certificate", text, str),
               second=None if second is None else json.loads(pack_subject(second)))
    return CertificateCheck(CertificateCheck.Result(data.pop("result")),
                            parts=[Formula(part) for part in data.pop("parts", [])], **data)
