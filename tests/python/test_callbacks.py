"""Python functions as the model checker, the chooser, and a tool under test."""
import gc
import shutil
import weakref

import pytest
from hypothesis import given, strategies as st

import ltlsplit as lt
from ltlsplit import Lasso, Op, Specification
from ltlsplit.strategies import planted

FINEST = [["t", "v"], ["w", "x"]]


def test_the_checker_gets_the_papers_queries(missed):
    asked = []

    def checker(formula):
        asked.append(formula)
        return lt.check_satisfiability(formula).model or "unsat"

    assert lt.decompose(missed, checker=checker).partition == FINEST
    assert asked[:2] == [missed.formula, ~missed.independence_formula("t")]


def test_the_checker_may_ask_for_the_time_left(missed):
    left = []

    def checker(formula, timeout):
        left.append(timeout)
        return "unknown"

    lt.decompose(missed, checker=checker)
    found = lt.decompose(missed, checker=checker, timeout=1000)
    assert left[0] is None and 0 < left[1] < 1000
    assert (found.status, found.stopped) == ("independent", "the model checker gave up")


@pytest.mark.parametrize("reply, error", [
    (None, TypeError), (False, TypeError), ("no", TypeError), ("sat", lt.Error),
    (Lasso(cycle=[[]]), lt.CheckFailed)], ids=repr)
def test_a_bad_reply_is_no_answer(missed, reply, error):
    with pytest.raises(error):
        lt.decompose(missed, checker=lambda formula: reply)


def test_a_certificate_exposes_a_false_unsat(missed):
    with pytest.raises(lt.CheckFailed):
        lt.decompose(missed, checker=lambda formula: "unsat", certify=True)


@given(planted(max_blocks=2), st.data())
def test_no_choice_changes_the_answer_of_ndc(made, data):
    spec, _ = made
    chosen = lt.decompose(spec, choose=lambda outputs: data.draw(st.sampled_from(outputs)))
    assert chosen.partition == lt.decompose(spec).partition


def test_choices_are_followed(missed):
    assert lt.decompose(missed, choose=max, traces=True).links[0].set == ["x"]
    assert lt.explain(missed, choose=max, html=False).steps[1].set == ["x"]
    with pytest.raises(lt.Error, match="'p' is not among"):
        lt.decompose(missed, choose=lambda outputs: "p")


class Mine(BaseException):
    pass


CALLS = [lambda spec, f: lt.decompose(spec, checker=f, certify=True),
         lambda spec, f: lt.decompose(spec, choose=f, why=True),
         lambda spec, f: lt.test_independence(spec, "t", checker=f),
         lambda spec, f: lt.verify(spec, FINEST, checker=f),
         lambda spec, f: lt.compare(spec, "a", checker=f),
         lambda spec, f: lt.explain(spec, checker=f),
         lambda spec, f: lt.explain(spec, choose=f),
         lambda spec, f: lt.crosscheck(solver=f)]


@pytest.mark.parametrize("call", CALLS)
def test_an_exception_comes_out_as_it_is_and_nothing_is_kept(missed, call):
    calls = []

    def fail(question):
        calls.append(1)
        raise Mine("mine")

    with pytest.raises(Mine, match="mine"):
        call(missed, fail)
    assert calls == [1]
    watched = weakref.ref(fail)
    del fail
    gc.collect()
    assert watched() is None


def test_a_result_does_not_hold_its_callbacks(missed):
    def checker(formula):
        return lt.check_satisfiability(formula)

    watched = weakref.ref(checker)
    gc.disable()
    try:
        result = lt.explain(missed, checker=checker, html=False)
        del checker
        assert watched() is None and result.steps
    finally:
        gc.enable()


def test_a_callback_may_ask_about_the_same_specification(missed):
    def choose(outputs):
        assert lt.decompose(missed, checker=lt.check_satisfiability).partition == FINEST
        return outputs[-1]

    assert lt.decompose(missed, choose=choose).partition == FINEST


def test_endless_recursion_is_an_exception(missed):
    def checker(formula):
        return lt.check_satisfiability("a", checker=checker)

    with pytest.raises(RecursionError):
        lt.decompose(missed, checker=checker)


@pytest.mark.parametrize("tool", [
    {"solver": lt.check_satisfiability}, {"solver": lambda f: bool(lt.check_satisfiability(f))},
    {"translator": lt.translate}, {"decomposer": lt.decompose}])
def test_crosscheck_agrees_with_a_right_tool(tool):
    report = lt.crosscheck(**tool, trials=5)
    assert report and report.agreed == 5


def test_crosscheck_shrinks_a_wrong_solver():
    report = lt.crosscheck(solver=lambda f: "U" not in str(f), operators="U & X", trials=10)
    fault = report.disagreements[0]
    assert not report and fault.fault == "wrong-unsat"
    assert fault.question.formula.op is Op.UNTIL and len(str(fault.question.formula)) == 5
    assert lt.evaluate(fault.question, fault.lasso) and "says unsat" in str(report)


def test_a_wrong_sat_comes_with_a_certificate():
    [fault] = lt.crosscheck(solver=lambda f: True, specifications=["G a & F !a"]).disagreements
    assert lt.check_certificate(fault.question, fault.details["certificate"]).claim == "unsat"


def test_crosscheck_finds_a_wrong_translator():
    report = lt.crosscheck(translator=lambda f: lt.translate(lt.F(f)).hoa, specifications=["a & b"])
    assert str(report.disagreements[0].question.formula) == "a"


def test_crosscheck_finds_a_wrong_decomposer(missed):
    report = lt.crosscheck(decomposer=lambda spec: [[name] for name in spec.outputs],
                           specifications=[missed, Specification("a & b")])
    assert (report.agreed, len(report.disagreements)) == (1, 1)
    assert len(report.disagreements[0].question.outputs) == 2


def test_a_tool_that_raises_has_failed():
    report = lt.crosscheck(solver=lambda f: 1 / 0, trials=1)
    assert not report and "ZeroDivisionError" in report.failures[0].message
    report = lt.crosscheck(translator=lambda f: "nonsense", trials=1)
    assert not report and report.failures[0].fault == "unreadable"


@pytest.mark.parametrize("role", ["solver", "translator", "decomposer"])
def test_a_tool_that_decides_nothing_has_not_passed(role):
    with pytest.raises(lt.Undecided, match="no trial"):
        bool(lt.crosscheck(**{role: lambda question: "unknown"}, trials=2))


def test_crosscheck_runs_commands():
    assert lt.crosscheck(solver="echo sat", specifications=["a", "a & !a"]).agreed == 1


@pytest.mark.skipif(not shutil.which("lbt"), reason="lbt is not on PATH")
def test_crosscheck_runs_known_programs():
    assert lt.crosscheck(translator="lbt", specifications=["a U b"])
