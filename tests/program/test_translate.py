"""The formats of translate, read by the tools that they are for."""
import os
import shlex
import shutil
import subprocess
import unittest
from xml.etree import ElementTree

from program import PROGRAM, InFolder, run, run_json
from stand_in import install

FORMULAS = ["true", "false", "GFa & GF!b", "a M (b W Xc)", "FGa xor (b U c)", "G(a -> X!a) & Ga"]


def translate(formula, *arguments, **options):
    return run("translate", "-f", formula, *arguments, **options)


class Translate(InFolder):
    def test_acceptance_is_on_edges_unless_asked_otherwise(self):
        general = translate("G F a & G F b").stdout
        self.assertIn("Acceptance: 2 Inf(0)&Inf(1)\n", general)
        self.assertNotRegex(general, r"State: \d+ \{")
        plain = translate("G F a & G F b", "--state-based").stdout
        self.assertIn("Acceptance: 1 Inf(0)\n", plain)
        self.assertRegex(plain, r"State: \d+ \{0\}")
        self.assertNotRegex(plain, r"\] \d+ \{")

    def test_several_formulas_give_a_stream_of_automata(self):
        output = translate("a", "-f", "b").stdout
        self.assertEqual(output, translate("a").stdout + translate("b").stdout)

    def test_never_claim(self):
        self.assertEqual(translate("G(a & !b)", "--format", "never").stdout,
                         "never { /* G(a & !b) */\naccept_init:\n  if\n"
                         "  :: (a && !b) -> goto accept_init\n  fi;\n}\n")

    def test_names_stay_names_in_a_never_claim(self):
        self.assertIn("goto accept_init_\n", translate("G accept_init", "--format", "never").stdout)
        done = translate('G "x) -> skip"', "--format", "never")
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("Promela", done.stderr)

    @unittest.skipUnless(shutil.which("spin") and shutil.which("gcc"), "Spin is not on PATH")
    def test_spin_reads_never_claims(self):
        model = "bool a, b, c; active proctype flip() { do :: a = !a od }\n"
        for formula in FORMULAS:
            claim = translate(formula, "--format", "never").stdout
            (self.folder / "model.pml").write_text(model + claim)
            done = subprocess.run(["spin", "-a", "model.pml"], cwd=self.folder, text=True,
                                  capture_output=True)
            self.assertEqual((done.returncode, done.stdout), (0, ""), claim)

    @unittest.skipUnless(shutil.which("dot"), "Graphviz is not on PATH")
    def test_svg_shows_names_as_text(self):
        picture = ElementTree.fromstring(translate('F "<b>&amp;"', "--format", "svg").stdout)
        self.assertIn('F "<b>&amp;"', [text.strip() for text in picture.itertext()])

    def test_accepting_states_are_drawn_double(self):
        drawing = translate("F a", "--format", "dot", "--state-based").stdout
        self.assertEqual(drawing.count("peripheries=2"), 1)
        self.assertNotIn("{0}", drawing)

    def test_svg_without_a_working_graphviz(self):
        env = {**os.environ, "PATH": str(self.folder)}
        done = translate("a", "--format", "svg", env=env)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("Graphviz", done.stderr)
        install(self.folder, "dot", "echo '<svg'; exit 1")
        done = translate("a", "--format", "svg", env=env)
        self.assertEqual((done.returncode, done.stdout), (3, ""))

    def test_json_holds_the_same_text(self):
        self.assertEqual(run_json("translate", "-f", "a U b"),
                         (0, {"states": 2, "automaton": translate("a U b").stdout}))

    @unittest.skipUnless(all(map(shutil.which, ("ltlcross", "ltl2tgba", "autfilt"))),
                         "Spot is not on PATH")
    def test_spot_reads_every_format_and_agrees(self):
        tools = [f"{shlex.quote(PROGRAM)} translate {option} -f %f >%O"
                 for option in ("", "--state-based", "--format never")]
        done = subprocess.run(["ltlcross", "--reference", "ltl2tgba", *tools], text=True,
                              input="\n".join(FORMULAS), capture_output=True, cwd=self.folder)
        self.assertEqual(done.returncode, 0, done.stderr)
        stream = run("translate", "-F", "-", stdin="\n".join(FORMULAS)).stdout
        self.assertEqual(subprocess.check_output(["autfilt", "--count"], input=stream, text=True),
                         f"{len(FORMULAS)}\n")
