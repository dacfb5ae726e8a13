"""Formulas, lassos, specifications, and the paper's constructions on them."""
import pytest
from hypothesis import given, strategies as st

import ltlsplit as lt
from conftest import ROOT, example
from ltlsplit import F, Formula, G, Lasso, Op, Specification, X, iff, implies
from ltlsplit.strategies import formulas, lassos, specifications, subsets

p, a, b, c = lt.variables("p a b c")


@pytest.mark.parametrize("built, text", [
    (~a, "!a"), (X(a), "X a"), (F(a), "F a"), (G(a), "G a"), (a & b, "a & b"), (a | b, "a | b"),
    (a ^ b, "a xor b"), (implies(a, b), "a -> b"), (iff(a, b), "a <-> b"), (lt.U(a, b), "a U b"),
    (lt.R(a, b), "a R b"), (lt.W(a, b), "a W b"), (lt.M(a, b), "a M b"), (a & True, "a & true"),
    (False | a, "false | a"), ("b" & a, "b & a"), ("b" ^ a, "b xor a")], ids=str)
def test_operators_build_what_the_parser_reads(built, text):
    assert str(built) == text
    assert built == Formula(text) and hash(built) == hash(Formula(text))
    assert built.op.value in text and len(built.operands) == built.op.arity


def test_equality_is_syntactic_and_ignores_sharing():
    shared = a & b
    assert shared | shared == (a & b) | (a & b)
    assert a & b != b & a and ~~a != a and a != "a"
    assert Formula("[](p -> <>a)") == G(implies(p, F(a)))


def test_a_formula_is_no_truth_value():
    with pytest.raises(TypeError, match="write & | ~"):
        a and b


def test_parts_of_a_formula():
    f = Formula("b U (a & b)")
    assert (f.op, f.operands, f.name, f.variables) == (Op.UNTIL, (b, a & b), "", ["b", "a"])
    assert f.substitute({a: b, "b": X(c)}) == Formula("X c U (b & X c)")
    assert Formula.variable("GFa") != Formula("GFa") == G(F(a))
    assert Formula("GFa", syntax="tlsf").name == "GFa"


@given(formulas(["a", "GFa", "x > 2", 'q"\\', "é'"], operators=[op for op in Op]))
def test_text_and_repr_read_back(f):
    assert Formula(str(f)) == f == eval(repr(f))


def test_lassos_are_equal_as_traces():
    lasso = Lasso([["p"]], [["a", b], []])
    assert lasso == Lasso.from_text("p; b & a; cycle{1; a & b; !a; a & b}")
    assert {lasso} == {Lasso.from_text("{p}, ({a, b}, {})^w")}
    assert lasso != Lasso([["p"]], [[], ["a", "b"]])
    assert (lasso.prefix, lasso.cycle) == ([["p"]], [["a", "b"], []])
    assert [lasso.at(i) for i in (0, 1, 2, 10**15 + 1)] == [{"p"}, {"a", "b"}, set(), {"a", "b"}]


@given(lassos(["a", "cycle", "x > 2"]))
def test_lassos_read_back(lasso):
    assert Lasso.from_text(str(lasso)) == lasso == eval(repr(lasso))


def test_lists_of_a_specification():
    def sides(spec):
        return spec.inputs, spec.outputs

    assert sides(Specification(p & a)) == ([], ["p", "a"])
    assert sides(Specification(p & a, inputs=p)) == (["p"], ["a"])
    assert sides(Specification(p & a, outputs={"z", "a"})) == (["p"], ["a", "z"])
    assert sides(Specification.from_text("i1 & i2 & x", inputs=["/^i/"])) == (["i1", "i2"], ["x"])
    assert Specification(p & a, ["p"]) == Specification.from_text("p & a", "p") != Specification(a)
    assert eval(repr(Specification(p & a, ["p"]))) == Specification(p & a, ["p"])


def test_a_declared_variable_is_always_a_name():
    spec = Specification('Grant & "/x/" & "😀"', ["Grant", "/x/"])
    assert spec.formula.variables == ["Grant", "/x/", "😀"]
    assert lt.decompose(spec).partition == [["😀"]]


def test_sources_of_a_specification(tmp_path):
    contract = Specification.from_contract([G(F(p))], ["G(p -> a)", b], inputs=["p"])
    assert contract.formula == Formula("G F p -> (G(p -> a) & b)")
    assert "Grant" in Specification.from_text("Grant", inputs=[]).warnings[0]
    orchard = ROOT / "examples/orchard.tlsf"
    assert len(Specification.from_file(orchard, parameters={"n": 5}).outputs) == 11
    (tmp_path / "f.ltl").write_text("p -> a", encoding="utf-16")
    (tmp_path / "sides").write_text(".outputs p")
    assert Specification.from_file(tmp_path / "f.ltl", part_file=tmp_path / "sides").inputs == ["a"]


def test_projection_formulas_of_example_3():
    spec = example("paper/projection.ltl")
    assert spec.complement({"b", "a"}) == ["c", "d"]
    assert spec.projection(["a", "b"]) == spec.formula.substitute(
        {name: spec.primed(name) for name in "cd"})
    assert spec.independence_formula("d") == implies(
        spec.projection("d") & spec.projection(["a", "b", "c"]), spec.formula)


def test_primed_copies_are_fresh():
    assert Specification(a & Formula.variable("a'")).primed(a).name == "a''"


def test_projection_of_example_7():
    spec = example("paper/projection.ltl")
    sigma = Lasso(cycle=[["p", "a", "d", "d'"]])
    assert spec.project(sigma, "a") == Lasso(cycle=[["p", "a"]])
    assert spec.project(sigma, ["d'"]) == Lasso(cycle=[["p", "d'"]])


def test_join_of_two_shapes():
    spec = Specification(True, ["p"], ["a", "b"])
    assert spec.join("a", "cycle{p & a; p & b}", "p; cycle{p & b & a}") == Lasso.from_text(
        "p & a; cycle{p & b; p & a & b}")
    with pytest.raises(lt.Error, match="differ in their inputs"):
        spec.join("a", "cycle{p}", "cycle{p; 1}")


def test_models_of_one_shape_are_a_set():
    sigma = Specification("G(a | b)").models()
    members = {Lasso(cycle=[step]) for step in (["a"], ["b"], ["a", "b"])}
    assert sigma == members and members == sigma and len(sigma) == 3
    assert Lasso([["a"]], [["a"], ["a"]]) in sigma
    for stranger in (Lasso([["a"]], [["b"]]), Lasso(cycle=[["a", "z"]]), "cycle{a}"):
        assert stranger not in sigma
    joined = sigma.project("a").join(sigma.project("b"))
    assert sigma < joined and joined >= sigma and joined - sigma == {Lasso(cycle=[[]])}
    assert sigma.project("a") == {Lasso(cycle=[[]]), Lasso(cycle=[["a"]])}


def test_sets_of_different_specifications_meet():
    sigma = Specification("G(a | b)").models()
    assert sigma.join(Specification("G !a", outputs=["a", "b"]).models()) == {Lasso([], [[b]])}
    assert sigma == Specification("G(b | a)").models() < Specification("G(a | b)").models(1, 1)
    with pytest.raises(lt.Error, match="one shape"):
        sigma.join(Specification("G(a | b)").models(1, 1))


@given(specifications(outputs=["a", "b"]), subsets(["a", "b"]), lassos(["p", "a", "b"]),
       st.sampled_from([(0, 1), (1, 1), (0, 2)]))
def test_sets_agree_with_single_lassos(spec, V, lasso, shape):
    sigma = spec.models(*shape)
    everything = Specification(True, spec.inputs, spec.outputs).models(*shape)
    assert set(sigma) == {member for member in everything if lt.evaluate(spec, member)}
    assert set(sigma.project(V)) == {spec.project(member, V) for member in sigma}
    assert (lasso in sigma) == (lasso in set(sigma))
