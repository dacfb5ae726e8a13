"""The finest partition of an LTL specification's outputs into independent sets.

>>> import ltlsplit
>>> spec = ltlsplit.Specification.from_text("G(p -> X(a & b))", inputs=["p"])
>>> ltlsplit.decompose(spec, timeout=5).partition
[['a'], ['b']]

No answer is a guess. When a limit stops the work, the result's `stopped` says why, and all that it
states is still true. Bad input raises Error. Ctrl-C raises KeyboardInterrupt. Long calls release
the GIL, and threads may share every object.

The questions share these keywords:

timeout      Seconds for the whole call. By default there is no limit.
memory_mib   The most that the whole process may hold. By default a call may add half of what is
             left of the machine's or the container's memory, and at most 4096.
stop         A threading.Event that stops the work when it is set.
algorithm    "auto", or the paper's "ndc" or "dc".
engine       "fast", or "reference" for the textbook tableau.
checker      Decides the queries in place of an engine: "spot", "nusmv", "black" or "aalta" on PATH,
             or your function. That gets a Formula, and the seconds that are left if it has a
             parameter `timeout`. It returns a model as a Lasso, "unsat", "unknown", or a
             Satisfiability. Its models are checked, and its "unsat" is trusted.
certificate  Puts a proof of the answer in the result. The search then gets half of the timeout.
certify      Makes that proof and checks it. A rejected one raises CheckFailed.
html         Puts a page for a browser in the result, and makes the paper's method the default.
"""
from . import _core
from ._errors import CheckFailed, Error, Undecided
from ._exercises import Exercise, Marking, Sheet, generate, mark
from ._explaining import Explanation, Step, explain, explain_evaluation, explain_tableau
from ._formula import F, Formula, G, M, Op, R, U, W, X, iff, implies, variables
from ._lasso import Lasso
from ._method import ModelChecker
from ._questions import (check_certificate, check_satisfiability, compare, convert, decompose,
                         evaluate, split, test_independence, translate, verify)
from ._results import (Algorithm, Block, Bond, Certificate, CertificateCheck, Comparison,
                       Conversion, Decomposition, Dependence, Engine, Independence, Part, Report,
                       Requirement, Satisfiability, Split, Status, Translation, Verification)
from ._specification import Specification
from ._trace_set import TraceSet
from ._trials import Crosscheck, Fault, PropertyReport, crosscheck, lemmas, list_lemmas

__all__ = [
    "Error", "CheckFailed", "Undecided", "version",
    "Formula", "Op", "variables", "X", "F", "G", "U", "R", "W", "M", "implies", "iff",
    "Specification", "Lasso", "TraceSet", "Algorithm", "Engine", "ModelChecker",
    "decompose", "Decomposition", "Status", "Block", "Bond", "Requirement", "Dependence",
    "test_independence", "Independence", "verify", "Verification", "split", "Split", "Part",
    "check_satisfiability", "Satisfiability", "compare", "Comparison", "evaluate",
    "translate", "Translation", "convert", "Conversion",
    "Certificate", "check_certificate", "CertificateCheck",
    "explain", "Explanation", "Step", "explain_tableau", "explain_evaluation", "Report",
    "lemmas", "list_lemmas", "PropertyReport", "crosscheck", "Crosscheck", "Fault",
    "generate", "Sheet", "Exercise", "mark", "Marking",
]
__version__ = _core.version


def version() -> str:
    """Such as "0.1.0"."""
    return __version__
