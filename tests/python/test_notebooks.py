"""The notebooks and the manual's examples run, and what a notebook shows is safe."""
import contextlib
import doctest
import inspect
import json
import os
import re
import shutil
import subprocess
import sys
from html.parser import HTMLParser
from pathlib import Path

import hypothesis
import pytest

import ltlsplit as lt
import ltlsplit.strategies
from conftest import ROOT

NASTY = '<img src=x onerror="alert(1)">$\\input{x}&amp;'
needs_dot = pytest.mark.skipif(not shutil.which("dot"), reason="Graphviz is not on PATH")


def run_notebook(name, folder, python=sys.executable, **environment):
    notebook = ROOT / "examples" / name
    assert not any(cell.get("outputs") for cell in json.loads(notebook.read_text())["cells"])
    done = subprocess.run([python, "-B", Path(__file__).with_name("run_notebook.py"), notebook],
                          cwd=folder, env={**os.environ, "IPYTHONDIR": str(folder), **environment},
                          capture_output=True, text=True)
    assert done.returncode == 0 and "Traceback" not in done.stdout, done.stdout + done.stderr
    return done.stdout


@needs_dot
def test_tour(tmp_path):
    assert run_notebook("tour.ipynb", tmp_path).endswith(
        "image/svg+xml text/html text/latex text/plain\n")


def test_conjecture(tmp_path):
    assert re.search(r"Specification\('G\(.{,20}\)', inputs",
                     run_notebook("conjecture.ipynb", tmp_path))


def test_oracle(tmp_path):
    """Spot's module may belong to the Python beside Spot's programs, which then borrows ours."""
    beside = Path(shutil.which("ltl2tgba") or sys.executable).with_name("python3")
    folders = os.pathsep.join(str(Path(module.__file__).parents[1]) for module in (lt, hypothesis))
    for python in filter(os.path.exists, (sys.executable, beside)):
        if subprocess.run([python, "-c", "import spot"], capture_output=True).returncode == 0:
            break
    else:
        pytest.skip("no Python here has Spot's module")
    version = subprocess.check_output([python, "-c", "import sys; print(sys.version_info[:2])"])
    if version.decode().strip() != str(sys.version_info[:2]):
        assert "LTLSPLIT_SKIP_NOTHING" not in os.environ
        pytest.skip("Spot's module is for another version of Python")
    assert "4 passed" in run_notebook("oracle.ipynb", tmp_path, python, PYTHONPATH=folders)


def test_the_manual(monkeypatch):
    monkeypatch.chdir(ROOT)
    text = re.sub("^```.*", "", (ROOT / "docs/python.md").read_text(), flags=re.MULTILINE)
    manual = doctest.DocTestParser().get_doctest(text, {}, "python.md", None, 0)
    for failed, attempted in doctest.DocTestRunner().run(manual), doctest.testmod(lt):
        assert attempted and not failed


@pytest.mark.parametrize("module", [lt, ltlsplit.strategies])
def test_all_that_is_public_is_documented(module):
    manual = (ROOT / "docs/python.md").read_text()
    for name in module.__all__:
        value = getattr(module, name)
        if inspect.isfunction(value):
            assert re.search(rf"`(\w+\.)?{name}[`(]", manual), name
        assert value.__doc__ or name == "ModelChecker", name


def test_the_stub_matches_the_compiled_module(tmp_path):
    pytest.importorskip("mypy")
    done = subprocess.run([sys.executable, "-B", "-m", "mypy.stubtest", "ltlsplit._core"],
                          cwd=tmp_path, capture_output=True, text=True)
    assert done.returncode == 0, done.stdout


class Document(HTMLParser):
    def __init__(self, html):
        super().__init__()
        self.tags, self.text = {}, []
        self.feed(html)

    def handle_starttag(self, tag, attributes):
        self.tags[tag] = dict(attributes)

    def handle_data(self, data):
        self.text.append(data)


@pytest.fixture
def nasty():
    return lt.Specification(lt.G(lt.Formula.variable(NASTY) | "b"))


def test_a_lasso_is_a_table():
    shown = Document(lt.Lasso([["p"]], [["a"], ["a", "p"]])._repr_html_())
    assert " ".join(shown.text) == "prefix cycle step 0 1 2 p 1 · 1 a · 1 1"


def test_a_join_is_a_table_of_three_traces():
    join = lt.Specification("a | b").join("a", "cycle{b}", "cycle{a}")
    assert " ".join(Document(join._repr_html_()).text).endswith(
        "left a · b 1 right a 1 b · join a · b ·")


def test_names_stay_text_in_tables(nasty):
    dependent = lt.test_independence(nasty, "b")
    for value in dependent, dependent.left, dependent.join, lt.decompose(nasty):
        shown = Document(value._repr_html_())
        assert "img" not in shown.tags and any(NASTY in text for text in shown.text)


def test_formulas_are_mathematics(nasty):
    assert lt.Formula("G(p -> F a)")._repr_latex_() == r"$\square (p \rightarrow \lozenge a)$"
    latex = nasty._repr_latex_()
    assert "\\input" not in latex and "<img" not in latex and "allowbreak" not in latex
    assert len(re.findall(r"(?<!\\)\$", latex)) == 2


@needs_dot
def test_automata_are_pictures(nasty):
    shown = Document(lt.translate(nasty)._repr_svg_())
    assert "svg" in shown.tags and "img" not in shown.tags


def test_without_graphviz_there_is_text(monkeypatch):
    monkeypatch.setenv("PATH", "/nowhere")
    assert lt.translate("a")._repr_svg_() is None
    with pytest.raises(lt.Error, match="Graphviz"):
        lt.translate("a").svg()


def test_an_explanation_is_its_page(nasty):
    for result in (lt.explain(nasty), lt.explain_tableau(nasty),
                   lt.explain_evaluation(nasty, "cycle{b}"),
                   lt.check_satisfiability(nasty, html=True),
                   lt.test_independence(nasty, "b", html=True),
                   lt.verify(nasty, [nasty.outputs], html=True)):
        frame = Document(result._repr_html_()).tags["iframe"]
        assert frame["srcdoc"].endswith(result.html.partition("<head>")[2])
        assert frame["sandbox"] == "allow-scripts"
        assert result.html.startswith("<!DOCTYPE html>") and "<img" not in result.html


def test_the_page_can_be_walked_inside_its_frame(eventually, tmp_path, monkeypatch):
    monkeypatch.syspath_prepend(ROOT / "tests/program")
    from browser import CHROMIUM, Browser
    if not CHROMIUM:
        pytest.skip("Chromium is not on PATH")
    walk = """<script>addEventListener("load", () => {
        document.getElementById("next").click();
        parent.postMessage(location.hash, "*");
    })</script>"""
    shown = lt.Report(html=lt.explain(eventually).html + walk)._repr_html_()
    listen = "<script>heard = new Promise((done) => onmessage = (e) => done(e.data))</script>"
    (tmp_path / "notebook.html").write_text('<meta charset="utf-8">' + listen + shown)
    with contextlib.closing(Browser()) as browser:
        browser.open((tmp_path / "notebook.html").as_uri())
        heard = browser.call("Runtime.evaluate", expression="heard", awaitPromise=True)
    assert heard["result"]["value"] == "#step-2"
