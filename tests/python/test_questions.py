"""Each question of the command line."""
import json
import os
import shutil
import subprocess
from pathlib import Path

import pytest

import ltlsplit as lt
from conftest import ROOT, example
from ltlsplit import Formula, Specification

CASES = ROOT.parent / "shared/corpus/cases.jsonl"


@pytest.mark.skipif(not CASES.exists(), reason="the corpus is not beside the checkout")
def test_known_partitions():
    for case in map(json.loads, CASES.read_text().splitlines()):
        found = lt.decompose(
            Specification.from_text(case["formula"], case["inputs"], case["outputs"]))
        assert found.status == ("minimal" if case["satisfiable"] else "unsatisfiable"), case["name"]
        if case["satisfiable"]:
            assert set(map(frozenset, found.partition)) == set(map(frozenset, case["finest"]))


def test_the_promised_line():
    spec = lt.Specification.from_text("G(p -> X(a & b))", inputs=["p"])
    assert lt.decompose(spec, timeout=5).blocks[0].outputs == ["a"]


@pytest.mark.parametrize("options", [{}, {"algorithm": lt.Algorithm.NDC}, {"engine": "reference"}])
def test_decompose(missed, options):
    found = lt.decompose(missed, **options)
    assert (found.status, found.stopped) == (lt.Status.MINIMAL, "")
    assert found.blocks == [lt.Block(["t", "v"], True), lt.Block(["w", "x"], True)]
    assert str(found).startswith("2 minimal independent sets")


def test_dc_claims_no_minimality(missed):
    assert lt.decompose(missed, algorithm="dc").status is lt.Status.INDEPENDENT


def test_traces_and_statistics(missed):
    found = lt.decompose(missed, algorithm="ndc", traces=True, stats=True)
    assert found.stats["tableau"]["queries"] > 4 and len(found.links) == 2
    for link in found.links:
        assert lt.evaluate(missed, link.left) and not lt.evaluate(missed, link.join)


@pytest.mark.parametrize("name", ["greenhouse.tlsf", "orchard.tlsf"])
def test_why_names_the_lines_that_the_program_does(program, name):
    found = lt.decompose(example(name), why=True)
    [printed] = program("decompose", "--why", ROOT / "examples" / name)
    assert any(block.why for block in found.blocks)
    for ours, theirs in zip(found.blocks, printed["blocks"], strict=True):
        assert [(bond.requirement.line, str(bond.requirement.formula)) for bond in ours.why] == [
            (bond["line"], bond["formula"]) for bond in theirs["why"]]


def test_core():
    spec = Specification.from_text("G a;\nF b;\nF !a", inputs=[])
    for found in lt.check_satisfiability(spec, why=True), lt.decompose(spec, why=True):
        assert [(str(entry.formula), entry.line) for entry in found.core] == [("G a", 1),
                                                                              ("F !a", 3)]


def test_a_vacuous_answer_has_a_warning():
    found = lt.decompose(Specification("(G p & F !p) -> G(a | b)", ["p"]))
    assert "assumptions contradict" in found.warnings[0] and "Warning" in str(found)
    assert "unsatisfiable" in lt.test_independence(Specification("a & !a & b"), "a").warnings[0]


def test_independence_gives_three_traces(eventually):
    assert lt.test_independence(eventually, ["a", "b"])
    found = lt.test_independence(eventually, "a")
    assert not found and found.result is lt.Independence.Result.DEPENDENT
    traces = found.left, found.right, found.join
    assert [lt.evaluate(eventually, trace) for trace in traces] == [True, True, False]
    assert eventually.join("a", found.left, found.right) == found.join


def test_verify(missed):
    assert lt.verify(missed, [["t", "v"], {"x", "w"}])
    coarse = lt.verify(missed, [missed.outputs])
    assert not coarse and coarse.smaller_sets == [["t", "v"], ["w", "x"]]
    wrong = lt.verify(missed, [["t"], ["v"], ["w", "x"]])
    assert (wrong.result, wrong.dependent_set) == ("dependent", ["t"])
    assert not lt.evaluate(missed, wrong.traces.join)


def test_split(missed):
    first, second = lt.split(missed).parts
    assert (first.outputs, second.specification.outputs) == (["t", "v"], ["w", "x"])
    assert lt.compare(first.formula & second.formula, missed)


def test_split_with_merged_blocks():
    [part] = lt.split(Specification("b & G(b <-> X !b) & G(b -> a)"), automata=True).parts
    assert part.merged == [["b"], ["a"]] and all(hoa.startswith("HOA") for hoa in part.automata)


def test_split_into_files(missed, tmp_path):
    lt.split(missed, out_dir=tmp_path)
    assert Specification.from_file(tmp_path / "part-2.tlsf").outputs == ["w", "x"]
    with pytest.raises(lt.Error, match="--force is force="):
        lt.split(missed, out_dir=tmp_path)
    lt.split(missed, out_dir=tmp_path, format="ltl", force=True)
    assert {file.suffix for file in tmp_path.iterdir()} == {".json", ".ltl", ".part"}


def test_satisfiability_and_evaluation():
    found = lt.check_satisfiability("a & X G !a")
    assert found and found.model == lt.Lasso([["a"]], [[]])
    none = lt.check_satisfiability("G a & F !a")
    assert not none and none.model is None
    assert lt.evaluate("G F a", "cycle{a; 1}") and not lt.evaluate("F G a", "cycle{a; 1}")
    assert "at step 1 it breaks a" in str(lt.explain_evaluation("G a", "a; cycle{1}"))


def test_compare():
    assert lt.compare("!(a U b)", "!a R !b")
    found = lt.compare("G a", "F a")
    assert not found and (found.result, found.only_first) == ("stronger", None)
    assert lt.evaluate("F a & !G a", found.only_second)


def test_translate(program):
    for flags, options in ([], {}), (["--state-based"], {"state_based": True}):
        [printed] = program("translate", "-f", "G F a & G F b", *flags)
        made = lt.translate("G F a & G F b", **options)
        assert (made.hoa, made.states) == (printed["automaton"], printed["states"])
    assert lt.translate("F a", never_claim=True).never_claim.startswith("never")


def test_convert(missed):
    assert str(lt.convert("G(a -> F b)", "spin")) == "[](a -> <> b)\n"
    for format in "tlsf", "json":
        again = Specification.from_text(lt.convert(missed, format).text)
        assert lt.compare(again, missed) and again.inputs == ["p"]
    assert lt.convert(missed, "part").text == ".inputs p\n.outputs t v w x\n"
    assert lt.convert('"x > 2"', "nusmv", rename=True).renamed == {"x > 2": "x___2"}


@pytest.mark.parametrize("question, claim", [
    (lambda spec, **o: lt.decompose(spec, **o), "minimal"),
    (lambda spec, **o: lt.test_independence(spec, "t", **o), "dependent"),
    (lambda spec, **o: lt.verify(spec, [["t", "v"], ["w", "x"]], **o), "minimal"),
    (lambda spec, **o: lt.split(spec, **o), "parts"),
    (lambda spec, **o: lt.check_satisfiability(spec, **o), "sat")])
def test_certificates(missed, question, claim):
    assert question(missed).certificate == lt.Certificate()
    assert question(missed, certify=True).certificate.certified
    proof = question(missed, certificate=True).certificate
    checked = lt.check_certificate(missed, proof)
    assert not proof.certified and checked and checked.claim == claim
    rejected = lt.check_certificate(Specification(False, missed.inputs, missed.outputs), proof)
    assert not rejected and rejected.error.startswith("line ")


@pytest.mark.parametrize("second, claim", [("a & G a", "equivalent"), ("F a", "stronger"),
                                           ("G(a & b)", "weaker"), ("b", "incomparable")])
def test_certificate_of_a_comparison(second, claim):
    proof = lt.compare("G a", second, certificate=True).certificate
    assert lt.check_certificate("G a", proof, second=second).claim == claim


@pytest.mark.skipif("LTLSPLIT" not in os.environ, reason="LTLSPLIT does not name the program")
def test_the_separate_checker_accepts_our_certificate(missed, tmp_path):
    (tmp_path / "proof").write_text(lt.decompose(missed, certificate=True).certificate.text)
    checker = Path(os.environ["LTLSPLIT"]).with_name("ltlsplit-check")
    printed = subprocess.run([checker, "-", tmp_path / "proof", "--json"], capture_output=True,
                             input=lt.convert(missed, "json").text, text=True, check=True).stdout
    assert json.loads(printed)["blocks"] == [["t", "v"], ["w", "x"]]


@pytest.mark.skipif(not shutil.which("ltl2tgba"), reason="Spot is not on PATH")
def test_spot_as_the_checker(missed):
    assert lt.decompose(missed, checker="spot").partition == [["t", "v"], ["w", "x"]]


def test_a_missing_checker_is_named(missed, monkeypatch):
    monkeypatch.setenv("PATH", "/nowhere")
    with pytest.raises(lt.Error, match="NuSMV"):
        lt.decompose(missed, checker="nusmv")


def test_explain_replays_example_6(missed):
    trace = "{t', v, w', x'}^w"
    run = lt.explain(missed, algorithm="dc", choose=["w"], traces=[trace], compare=True)
    assert run.decomposition.partition == [["t", "v", "w", "x"]]
    assert run.other.decomposition.partition == [["t", "v"], ["w", "x"]]
    step = run.steps[1]
    assert (step.kind, step.verdict, step.chosen) == ("test", "not-valid", "w")
    assert step.query == missed.independence_formula("w")
    assert step.trace == lt.Lasso.from_text(trace)


def test_explain_for_a_class(missed):
    whole = lt.explain(missed, latex=True)
    assert "not valid" in whole.text and whole.latex.startswith("\\documentclass")
    worksheet = lt.explain(missed, answers=False)
    assert "not valid" not in worksheet.text and worksheet.steps == whole.steps
    assert len(lt.explain(missed, brief=True).text) < len(whole.text) / 2


def test_explain_goes_on_with_the_fast_engine():
    run = lt.explain(Specification(" & ".join(f"G F(a | p{i})" for i in range(30)), outputs="a"))
    assert run.decomposition.status == "minimal"
    assert "fast engine took over" in run.text and "fast engine took over" in run.html


def test_explain_takes_any_name_as_a_choice():
    spec = Specification('a | "x, y" | "b\'" | "Fa"')
    for name in spec.outputs:
        assert lt.explain(spec, choose=[name], html=False).steps[1].chosen == name


def test_explain_tableau():
    assert "The tableau of φ" in str(lt.explain_tableau(Formula("a U b")))


def test_generate(program):
    sheet = lt.generate(3, seed=7, blocks=2, operators="G F & | ! true", certify=True)
    printed = program("generate", "--trials=3", "--seed=7", "--blocks=2", "--operators=G,F,&,|,!,1")
    assert [str(exercise.specification.formula) for exercise in sheet] == [
        line["formula"] for line in printed]
    for exercise in sheet:
        assert len(exercise.partition) == 2
        assert lt.verify(exercise.specification, exercise.partition)
    assert "\\models" in sheet.latex(answers=True) and "\\models" not in sheet.latex()
    assert sheet.latex().startswith("\\documentclass")


def test_mark(tmp_path):
    sheet = lt.generate(1, seed=7, blocks=2)
    right = ";".join(",".join(block) for block in sheet.exercises[0].partition)
    (tmp_path / "class.csv").write_text(f'name,1\nAda,"{right}"\n<b>Bob,"a,b,c,d"\n')
    marking = lt.mark(tmp_path / "class.csv", sheet)
    assert [(row["student"], row["score"], row["answers"][0]["result"])
            for row in marking.students] == [("Ada", 1, "minimal"), ("<b>Bob", 0, "not-minimal")]
    assert "Ada,1,1" in marking.csv and "<b>" not in marking._repr_html_()


def test_lemmas(program):
    holds, refuted = lt.lemmas(["lemma-6", "dependence-is-pairwise"], trials=30)
    [printed] = program("lemmas", "--only", "lemma-6", "--trials", 30)
    assert holds and (holds.result, holds.nonvacuous) == ("holds", printed["nonvacuous"])
    assert refuted and refuted.result == "refuted"
    assert len(lt.decompose(refuted.counterexample).blocks[0].outputs) >= 3
    assert "theorem-1" in lt.list_lemmas()
