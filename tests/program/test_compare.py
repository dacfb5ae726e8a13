import json
import subprocess
from pathlib import Path

from program import PROGRAM, ROOT, InFolder, run, run_json

CHECKER = Path(PROGRAM).with_name("ltlsplit-check")
PAIRS = {"equivalent": ("a W b", "b R (a | b)"), "stronger": ("G a", "a | c"),
         "weaker": ("G F a", "F G a"), "incomparable": ("X a", "b")}


def compare(first, second, *options):
    return run_json("compare", "-f", first, "-f", second, *options)


class Compare(InFolder):
    def test_the_four_results_on_both_engines(self):
        for result, pair in PAIRS.items():
            for engine in ("fast", "reference"):
                code, answer = compare(*pair, "--engine", engine, "--certify")
                self.assertEqual((code, answer["result"], answer["certified"]),
                                 (int(result != "equivalent"), result, True))
                self.assertEqual(("only_first" in answer, "only_second" in answer),
                                 (result in ("weaker", "incomparable"),
                                  result in ("stronger", "incomparable")))

    def test_a_lasso_has_only_what_it_needs(self):
        self.assertEqual(compare("X X F a & G(c | !c)", "false", "--engine", "reference")[1],
                         {"result": "weaker", "only_first": {"prefix": [], "cycle": [["a"]]}})

    def test_validity(self):
        self.assertEqual(compare("G a -> F a", "true")[0], 0)

    def test_the_order_is_that_of_the_command_line(self):
        file = self.folder / "strong.ltl"
        file.write_text("G a")
        self.assertEqual(run_json("compare", file, "-f", "a")[1]["result"], "stronger")
        self.assertEqual(run_json("compare", "-f", "a", file)[1]["result"], "weaker")
        self.assertEqual(run_json("compare", file, "-F", "-", stdin="a")[1]["result"], "stronger")

    def test_it_takes_two(self):
        for formulas in (["-f", "a"], ["-f", "a"] * 3):
            done = run("compare", *formulas)
            self.assertEqual(done.returncode, 2)
            self.assertIn("takes two specifications", done.stderr)

    def test_the_checker_reads_two_lines(self):
        proof, spec = self.folder / "proof", self.folder / "spec.json"

        def claim(*pair):
            spec.write_text("".join(run("convert", "-f", f, "--json").stdout for f in pair))
            done = subprocess.run([CHECKER, spec, proof, "--json"], capture_output=True)
            return json.loads(done.stdout).get("claim")
        for result, (first, second) in PAIRS.items():
            compare(first, second, "--certificate", proof)
            self.assertEqual(claim(first, second), result)
            self.assertIsNone(claim(first, "F d"))
            self.assertIsNone(claim(first))

    def test_a_certificate_overwrites_neither_file(self):
        second = self.folder / "second.ltl"
        second.write_text("a")
        self.assertEqual(run("compare", "-f", "a", second, "--certificate", second).returncode, 2)
        self.assertEqual(second.read_text(), "a")


class JsonReadsBack(InFolder):
    def test_a_specification_and_its_parts(self):
        greenhouse = ROOT / "examples" / "greenhouse.tlsf"
        written = run("convert", greenhouse, "--json").stdout
        self.assertEqual(run("convert", "-", "--json", stdin=written).stdout, written)
        parts = run("split", greenhouse, "--json").stdout
        self.assertEqual(run_json("compare", "-", greenhouse, stdin=parts)[0], 0)
        self.assertEqual(run_json("convert", "-", stdin=parts)[1]["inputs"],
                         json.loads(written)["inputs"])

    def test_generated_specifications_one_on_each_line(self):
        lines = run("generate", "--trials", 3, "--json").stdout
        answers = run("decompose", "-F", "-", "--json", stdin=lines).stdout
        for line, answer in zip(lines.splitlines(), answers.splitlines(), strict=True):
            self.assertEqual(*([block["outputs"] for block in json.loads(text)["blocks"]]
                               for text in (line, answer)))
        self.assertIn("use -F", run("sat", "-", stdin=lines).stderr)

    def test_reports(self):
        for command, formula in (
                (("sat", "--why", "-f", "G a & b & F !a"), "G a & F !a"),
                (("crosscheck", "--solver", "echo unsat", "-f", "G F a"), "a"),
                (("lemmas", "--only", "conjunct-alone"), "(p -> (b | a)) & !p")):
            report = run(*command, "--json").stdout
            self.assertEqual(run_json("convert", "-", stdin=report)[1]["formula"], formula)
