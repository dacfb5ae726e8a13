"""The strategies give what they say, reach the interesting cases, and shrink well."""
from collections import Counter

import pytest
from hypothesis import find, given, settings, strategies as st

import ltlsplit as lt
from ltlsplit import G, Op, Specification, iff
from ltlsplit.strategies import formulas, lassos, planted, specifications, subsets


def smallest(strategy, condition):
    return find(strategy, condition, settings=settings(max_examples=2000, database=None))


def operators(f):
    return [f.op] * bool(f.operands) + [op for operand in f.operands for op in operators(operand)]


@given(formulas(["x", "y"], operators="G U true", max_size=5))
def test_formulas_keep_to_their_bounds(f):
    assert set(f.variables) <= {"x", "y"}
    assert len(operators(f)) <= 5 and set(operators(f)) <= {Op.ALWAYS, Op.UNTIL}


@given(lassos(["x"], max_prefix=1, max_cycle=2))
def test_lassos_keep_to_their_bounds(lasso):
    assert len(lasso.prefix) <= 1 and len(lasso.cycle) <= 2 and lasso.at(5) <= {"x"}


@given(subsets(["w", "x", "y", "z"], min_size=2, max_size=3))
def test_subsets_keep_to_their_bounds(names):
    assert len(names) in (2, 3) and names == sorted(set(names))


@given(planted())
def test_planted_sets_are_an_independent_partition(made):
    spec, blocks = made
    assert lt.verify(spec, blocks).result in ("minimal", "not-minimal")


def test_everything_shrinks_to_the_least():
    assert str(smallest(formulas(), lambda f: Op.UNTIL in operators(f))) == "a U a"
    assert smallest(lassos(), lambda lasso: lt.evaluate("F b", lasso)) == lt.Lasso([], [["b"]])
    assert len(operators(smallest(
        specifications(), lambda spec: not lt.test_independence(spec, "a")).formula)) == 1
    spec, _ = smallest(planted(), lambda made: not lt.test_independence(made[0], "a"))
    assert spec == Specification("a | b")


def test_lemma_6_holds_and_is_mostly_not_vacuous():
    premises = Counter()

    @settings(max_examples=100)
    @given(planted(min_blocks=2, min_block_size=2), st.data())
    def lemma_6(made, data):
        phi, (W, *_) = made
        V = data.draw(subsets(W, min_size=1, max_size=len(W) - 1))
        query = ~phi.independence_formula(V)
        for z in data.draw(subsets(phi.complement(V), max_size=1)):
            query &= G(iff(z, phi.primed(z)))
        premises[holds := bool(lt.check_satisfiability(query))] += 1
        for q in phi.complement(W) if holds else []:
            assert lt.check_satisfiability(query & G(iff(q, phi.primed(q))))

    lemma_6()
    assert premises[True] > premises[False]


def test_pairwise_dependence_is_refuted_in_one_line():
    def refutes(f):
        sigma = Specification(G(f), outputs=["a", "b", "c"]).models()

        def apart(V, W):
            return sigma.project(V + W) == sigma.project(V).join(sigma.project(W))

        return apart(["a"], ["b"]) and apart(["a"], ["c"]) and not apart(["a"], ["b", "c"])

    found = smallest(formulas(operators="! & | <->"), refutes)
    assert len(operators(found)) <= 3  # a | b | c, or !(a & b & c), from which nothing can go
    assert not lt.test_independence(Specification(G(found)), "a")


@pytest.mark.parametrize("call", [
    lambda: formulas([]), lambda: formulas(operators="true"), lambda: formulas(max_size=10**6),
    lambda: lassos(max_cycle=0), lambda: subsets(["a"], min_size=2), lambda: planted(min_blocks=9)])
def test_impossible_bounds(call):
    with pytest.raises(lt.Error):
        call()
