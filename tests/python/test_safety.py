"""Limits, Ctrl-C, threads, lifetimes and bad input: nothing may crash, hang or guess."""
import copy
import gc
import math
import pickle
import signal
import threading
from concurrent.futures import ThreadPoolExecutor
from functools import reduce

import pytest

import ltlsplit as lt
from conftest import example, in_new_interpreter, pigeons
from ltlsplit import Formula, Lasso, Specification

a, b = lt.variables("a b")
SMALL = Specification("G(p -> a | b)", ["p"])
YES_OR_NO = [
    lambda spec, **limits: lt.check_satisfiability(spec, **limits),
    lambda spec, **limits: lt.check_satisfiability(spec, engine="reference", **limits),
    lambda spec, **limits: lt.test_independence(spec, spec.outputs[0], **limits),
    lambda spec, **limits: lt.verify(spec, [spec.outputs], **limits),
    lambda spec, **limits: lt.compare(spec, False, **limits),
    lambda spec, **limits: lt.lemmas("theorem-1", trials=10**9, **limits)[0],
    lambda spec, **limits: lt.crosscheck(solver=lt.check_satisfiability, trials=10**9, **limits)]
OTHERS = [
    lambda spec, **limits: lt.decompose(spec, **limits),
    lambda spec, **limits: lt.split(spec, **limits),
    lambda spec, **limits: lt.explain(spec, engine="fast", **limits).decomposition,
    lambda spec, **limits: lt.translate(spec, **limits)]


@pytest.mark.parametrize("question", YES_OR_NO)
def test_unknown_is_neither_true_nor_false(hard, question):
    result = question(hard, timeout=0.05)
    assert result.stopped == "the time limit was reached"
    with pytest.raises(lt.Undecided, match="time limit"):
        bool(result)


@pytest.mark.parametrize("question", OTHERS)
def test_other_work_stops_at_its_timeout(hard, question):
    assert question(hard, timeout=0.05).stopped == "the time limit was reached"


def test_work_without_a_partial_result_raises(hard):
    with pytest.raises(lt.Undecided):
        SMALL.models(4, 4, timeout=0)
    with pytest.raises(lt.Undecided):
        lt.generate(10**9, timeout=0.05)
    with pytest.raises(lt.Undecided):
        lt.explain_tableau(hard, timeout=0)
    proof = lt.decompose(SMALL, certificate=True).certificate
    assert lt.check_certificate(SMALL, proof, timeout=0).result == "unknown"


def test_memory_limit(hard):
    assert lt.decompose(hard, memory_mib=1).stopped == "the memory limit was reached"


@pytest.mark.parametrize("question", YES_OR_NO + OTHERS + [
    lambda spec: SMALL.models(4, 4), lambda spec: lt.generate(10**9)])
def test_ctrl_c(hard, question):
    before = signal.signal(signal.SIGINT, signal.default_int_handler)
    # Another thread can send it only if the call has released the GIL.
    timer = threading.Timer(0.1, signal.raise_signal, [signal.SIGINT])
    try:
        with pytest.raises(KeyboardInterrupt):
            timer.start()
            question(hard)
    finally:
        timer.join()
        signal.signal(signal.SIGINT, before)
    assert lt.decompose(SMALL).partition == [["a", "b"]]


def test_a_signal_handler_that_returns_stops_nothing(hard):
    stop = threading.Event()
    answers = []

    def handler(number, frame):
        answers.append(lt.decompose(SMALL).partition)
        threading.Timer(0.1, stop.set).start()

    before = signal.signal(signal.SIGUSR1, handler)
    threading.Timer(0.1, signal.raise_signal, [signal.SIGUSR1]).start()
    assert lt.decompose(hard, stop=stop).stopped == "interrupted" and stop.is_set()
    signal.signal(signal.SIGUSR1, before)
    assert answers == [[["a", "b"]]]


def test_threads_share_a_specification(hard):
    spec = example("greenhouse.tlsf")
    sigma = SMALL.models(1, 1)

    def work(_):
        return (lt.split(spec, certify=True), lt.decompose(SMALL, checker=lt.check_satisfiability),
                set(sigma.project("a")))

    stop = threading.Event()
    with ThreadPoolExecutor(5) as pool:
        endless = pool.submit(lt.decompose, hard, stop=stop)
        try:
            results = list(pool.map(work, range(8)))
        finally:
            stop.set()
        assert endless.result().stopped == "interrupted"
    assert results == [work(None)] * 8


def test_exit_while_daemon_threads_work():
    assert in_new_interpreter("""
        import sys, threading, time, ltlsplit as lt

        class SlowExit:
            def __del__(self, sleep=time.sleep):
                sleep(0.2)

        def spin(formula):
            while True:
                pass

        def often():
            while True:
                lt.evaluate("a", "cycle{a}")

        sys.modules["slow"] = SlowExit()
        for work in (lambda: lt.check_satisfiability(sys.argv[1]), often,
                     lambda: lt.check_satisfiability("a", checker=spin)):
            threading.Thread(target=work, daemon=True).start()
        time.sleep(0.2)
        print("done")
        """, pigeons()) == "done\n"


def test_fork_while_a_thread_works_and_inside_a_callback():
    assert in_new_interpreter("""
        import os, sys, threading, warnings, ltlsplit as lt
        warnings.simplefilter("ignore", DeprecationWarning)
        hard, stop, children = lt.Specification(sys.argv[1]), threading.Event(), []
        threading.Thread(target=lambda: lt.decompose(hard, stop=stop)).start()

        def choose(outputs):
            if not children:
                children.append(os.fork())
            return outputs[0]

        found = lt.decompose(lt.Specification("a | b"), choose=choose).partition
        if children == [0]:
            print(found, lt.decompose(hard, timeout=0).status, flush=True)
            os._exit(0)
        stop.set()
        print(os.waitpid(children[0], 0)[1], found)
        """, pigeons()) == "[['a', 'b']] independent\n0 [['a', 'b']]\n"


def test_objects_outlive_their_specification_and_mix():
    first, second = Specification("G(a | b)"), Specification.from_text("G !b & c", inputs=["c"])
    formula = first.projection("a") & second.formula
    members, join = iter(first.models()), lt.test_independence(first, "a").join
    del first, second
    gc.collect()
    assert formula == Formula("G(a | \"b'\") & (G !b & c)") and lt.check_satisfiability(formula)
    assert len(list(members)) == 3 and lt.evaluate("F(!a & !b)", join)


def test_pickling_and_copying():
    spec = example("greenhouse.tlsf")
    values = [a & b, Lasso(cycle=[["a"]]), spec, lt.decompose(spec, why=True, certify=True),
              lt.test_independence(SMALL, "a"), lt.explain(SMALL, html=False), lt.split(SMALL)]
    for value in values:
        assert copy.copy(value) == copy.deepcopy(value) == value
        for protocol in range(pickle.HIGHEST_PROTOCOL + 1):
            assert pickle.loads(pickle.dumps(value, protocol)) == value
    assert lt.decompose(pickle.loads(pickle.dumps(spec)), why=True).blocks == values[3].blocks
    assert copy.deepcopy(SMALL.models()) == SMALL.models()
    with pytest.raises(TypeError, match="frozenset"):
        pickle.dumps(SMALL.models(), 0)


def test_a_deep_formula_on_a_small_stack():
    def work():
        deep = reduce(lambda f, _: ~f, range(20_000), a)
        same = pickle.loads(pickle.dumps(deep)) == deep == Formula(str(deep))
        return same, bool(lt.compare(deep, a)), len(repr(deep)) < 11_000

    before = threading.stack_size(256 << 10)
    try:
        with ThreadPoolExecutor(1) as pool:
            assert pool.submit(work).result() == (True, True, True)
    finally:
        threading.stack_size(before)


def test_a_formula_too_long_to_print():
    huge = reduce(lambda f, _: f | f, range(200), a | b)
    assert lt.decompose(Specification(huge)).partition == [["a", "b"]]
    assert not lt.test_independence(Specification(huge), "a")
    assert repr(huge).endswith("...')") and huge == copy.deepcopy(huge)
    with pytest.raises(lt.Error, match="longer than the limit"):
        str(huge)


def test_huge_limits_are_no_limits():
    for timeout in math.inf, 10**400:
        assert lt.decompose(SMALL, timeout=timeout, memory_mib=2**62).status == "minimal"


@pytest.mark.parametrize("call, message", [
    (lambda: Formula("a &"), ":1:4"),
    (lambda: Formula("a\0"), ":1:2"),
    (lambda: Formula("a & \ud800"), "surrogate"),
    (lambda: Formula("a", syntax="lisp"), "syntax must be one of"),
    (lambda: Formula.variable(""), "not one name"),
    (lambda: Formula.variable("a\nb"), "control character"),
    (lambda: Formula.make("U", a), "is 2, not 1"),
    (lambda: Formula.make("Y", a), "none of the operators"),
    (lambda: Lasso([["a"]]), "at least one step"),
    (lambda: Lasso(cycle=[["\udc80"]]), "surrogate"),
    (lambda: Lasso(cycle=[[a & b]]), "not a variable"),
    (lambda: Lasso.from_text("a; b"), "repeats"),
    (lambda: Lasso(cycle=[[]]).at(-1), "step must be between"),
    (lambda: Specification(a, ["a"], ["a"]), "both as an input and"),
    (lambda: Specification(a & b, [], ["a"]), "'b' is listed neither"),
    (lambda: Specification.from_text("a"), "--ins is inputs="),
    (lambda: Specification.from_text("a", [], parameters={"n": 2**64}), "n must be between"),
    (lambda: Specification.from_file("missing\udcff"), "cannot read missing"),
    (lambda: Specification.from_file("README.md\0"), "null character"),
    (lambda: SMALL.projection("p"), "'p' is not an output"),
    (lambda: SMALL.project("cycle{a}", "z"), "'z' is neither"),
    (lambda: SMALL.models().project("p"), "'p' is not an output"),
    (lambda: SMALL.models(0, 0), "cycle must be between"),
    (lambda: SMALL.models(2**63 - 1, 2**63 - 1), "a shape can have 8 steps"),
    (lambda: SMALL.join("a", Lasso(cycle=[[]] * 2003), Lasso(cycle=[[]] * 2011)), "too many"),
    (lambda: lt.decompose(SMALL, timeout=math.nan), "zero or more"),
    (lambda: lt.decompose(SMALL, timeout=-1), "zero or more"),
    (lambda: lt.decompose(SMALL, memory_mib=-1), "memory_mib must be between"),
    (lambda: lt.decompose(SMALL, algorithm="best"), "one of auto, ndc, dc"),
    (lambda: lt.decompose(SMALL, algorithm="auto", choose=max), "leave choices open"),
    (lambda: lt.decompose(SMALL, algorithm="dc", why=True), "DC does not show"),
    (lambda: lt.verify(SMALL, [["a"]]), "leaves out {b}"),
    (lambda: lt.verify(SMALL, [["a", "b"], []]), "empty set"),
    (lambda: lt.split(SMALL, force=True), "add out_dir"),
    (lambda: lt.explain(SMALL, algorithm="auto"), "ndc or dc"),
    (lambda: lt.explain(SMALL, choose=["p"]), "--choose is choose="),
    (lambda: lt.generate(outputs=2, blocks=3), "--blocks is blocks="),
    (lambda: lt.generate(inputs=2**62), "at most 1000"),
    (lambda: lt.mark("missing.csv", lt.generate(1)), "cannot read missing.csv"),
    (lambda: lt.lemmas("lemma-9"), "no property"),
    (lambda: lt.lemmas(seed=-1), "seed must be between"),
    (lambda: lt.crosscheck(), "exactly one"),
    (lambda: lt.crosscheck(solver=max, size=10**6), "size must be between")])
def test_bad_input(call, message):
    with pytest.raises(lt.Error) as raised:
        call()
    assert message in str(raised.value)


@pytest.mark.parametrize("call", [
    lambda: Formula(None), lambda: a & 1, lambda: Lasso("a", "b"), lambda: lt.decompose("a"),
    lambda: lt.decompose(SMALL, timeout="1"), lambda: lt.decompose(SMALL, checker=1),
    lambda: lt.decompose(SMALL, stop=True), lambda: lt.evaluate(a, None),
    lambda: lt.verify(SMALL, "a;b"), lambda: SMALL.models(0.5), lambda: SMALL.models().join(set()),
    lambda: Specification.from_file(None), lambda: lt.test_independence(SMALL, [1])])
def test_wrong_types(call):
    with pytest.raises(TypeError):
        call()
