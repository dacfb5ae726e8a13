"""The ways to name a specification, files as people save them, and convert."""
import json

from program import ROOT, InFolder, blocks, run, run_json

FORMULA = "/* café */\nG(p -> X(Grant | b))\n& G F c\n"
PART = "# café\n.inputs p\n.outputs Grant b c\n"
TLSF = """INFO {
  TITLE: "café"
  DESCRIPTION: "Two clients"
  SEMANTICS: Moore
  TARGET: Moore
}
GLOBAL { PARAMETERS { n = 2; } }
MAIN {
  INPUTS { r[n]; }  // café
  OUTPUTS { g[n]; }
  ASSERT { &&[0 <= i < n] (r[i] -> F g[i]); }
}
"""
WAYS_TO_SAVE = {
    "UTF-8 with a BOM": lambda text: text.encode("utf-8-sig"),
    "UTF-16": lambda text: text.encode("utf-16"),
    "UTF-16, big-endian": lambda text: ("\ufeff" + text).encode("utf-16-be"),
    "UTF-16 without a BOM": lambda text: text.encode("utf-16-le"),
    "UTF-16 with CRLF": lambda text: text.replace("\n", "\r\n").encode("utf-16"),
    "UTF-32": lambda text: text.encode("utf-32"),
    "Latin-1": lambda text: text.encode("latin-1", "replace"),
    "CRLF": lambda text: text.replace("\n", "\r\n").encode(),
    "CR": lambda text: text.replace("\n", "\r").encode(),
    "non-breaking spaces": lambda text: text.replace(" ", "\u00a0").encode(),
    "the same in Latin-1": lambda text: text.replace(" ", "\u00a0").encode("latin-1", "replace"),
    "tabs": lambda text: text.replace(" ", "\t").encode(),
    "blank lines": lambda text: ("\n \n" + text.replace("\n", " \n\n")).encode(),
    "no final newline": lambda text: text.rstrip("\n").encode(),
}


class WithFiles(InFolder):
    def save(self, name, content):
        path = self.folder / name
        path.write_bytes(content if isinstance(content, bytes) else content.encode())
        return path

    def convert(self, *arguments, **options):
        code, answer = run_json("convert", *arguments, **options)
        self.assertEqual(code, 0, answer)
        return answer["inputs"], answer["outputs"], answer["formula"]

    def assert_refused(self, cause, *arguments):
        done = run(*arguments)
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn(cause, done.stderr)


class SavedFiles(WithFiles):
    def test_every_way_of_saving_gives_the_same_blocks(self):
        for way, encode in WAYS_TO_SAVE.items():
            with self.subTest(way):
                self.save("a.part", encode(PART))
                _, answer = run_json(self.save("a.ltl", encode(FORMULA)))
                self.assertEqual(blocks(answer), [["Grant", "b"], ["c"]])
                _, answer = run_json(self.save("b.tlsf", encode(TLSF)))
                self.assertEqual(blocks(answer), [["g_0"], ["g_1"]])

    def test_the_examples_read_the_same_however_they_are_saved(self):
        examples = sorted(path for path in (ROOT / "examples").rglob("*")
                          if path.suffix in (".ltl", ".tlsf"))
        self.assertTrue(examples)
        clean = run("convert", "--json", *examples)
        self.assertEqual(clean.returncode, 0, clean.stderr)
        for way, encode in WAYS_TO_SAVE.items():
            copies = []
            for i, path in enumerate(examples):
                copies.append(self.save(f"{i}.txt", encode(path.read_text("utf-8"))))
                if path.with_suffix(".part").exists():
                    self.save(f"{i}.part", encode(path.with_suffix(".part").read_text("utf-8")))
            with self.subTest(way):
                self.assertEqual(run("convert", "--json", *copies).stdout, clean.stdout)

    def test_only_pltl_and_a_neighbouring_part_file_matter(self):
        for name in ("t", "t.ltl", "t.pltl", "t.TXT"):
            self.assertEqual(self.convert(self.save(name, TLSF))[1], ["g_0", "g_1"])
        self.assertEqual(self.convert(self.save("f.tlsf", "Xu"))[2], "X u")
        self.assertEqual(self.convert(self.save("f.pltl", "Xu"))[2], '"Xu"')
        self.save("t.part", ".inputs other")
        self.assertEqual(self.convert(self.folder / "t.ltl")[0], ["r_0", "r_1"])


class Sources(WithFiles):
    def test_a_list_or_a_part_file_beats_the_neighbour(self):
        path = self.save("a.ltl", "p & q")
        self.save("a.part", ".inputs p")
        self.assertEqual(self.convert(path)[0], ["p"])
        self.assertEqual(self.convert(path, "--ins", "q")[0], ["q"])
        self.assertEqual(self.convert(path, "--ins=")[0], [])
        self.assertEqual(self.convert(path, "--part-file", self.save("b", ".outputs p"))[0], ["q"])

    def test_standard_input_parameters_and_syntax(self):
        self.assertEqual(self.convert("-", "--param", "n=1", stdin=TLSF),
                         (["r_0"], ["g_0"], "G(r_0 -> F g_0)"))
        self.assertEqual(self.convert("-f", "a -> b && c", "--syntax", "spin")[2], "(a -> b) & c")

    def test_a_contract(self):
        self.assertEqual(
            self.convert("--assume", "G F p", "--guarantee", "a", "--guarantee", "b", "--ins=p"),
            (["p"], ["a", "b"], "G F p -> (a & b)"))

    def test_a_bad_input_leaves_the_others_running(self):
        lines = self.save("list", "a\n\n# skipped\nb &\nc\n")
        done = run("convert", "--json", "-F", lines, self.folder / "missing", "-", stdin="d")
        answers = [json.loads(line) for line in done.stdout.splitlines()]
        self.assertEqual([answer.get("formula") for answer in answers], ["a", None, "c", None, "d"])
        self.assertIn("list:4:4: expected a formula", answers[1]["error"])
        self.assertEqual(done.returncode, 2)

    def test_a_column_of_a_csv_file(self):
        table = self.save("t.csv", 'name,formula\nfirst,"F[0,1] a"\n')
        self.assertEqual(self.convert("-F", f"{table}/-2")[2], "a | X a")

    def test_warnings_go_to_standard_error(self):
        done = run("convert", "--to", "spot", "-f", "a U b U c")
        self.assertEqual(done.stdout, "a U (b U c)\n")
        self.assertRegex(done.stderr, r"\Altlsplit: warning: -f:1:7: tools disagree.*\n\Z")

    def test_bad_usage(self):
        self.assert_refused("no specification", "convert")
        self.assert_refused("to give a formula, use -f", "convert", "G(a)")
        self.assert_refused("name the files in it", "convert", self.folder)
        self.assert_refused("there is no formula", "convert", self.save("empty", ""))
        self.assert_refused("holds no formula", "convert", "-F", self.folder / "empty")
        self.assert_refused("without -F", "convert", "-F", self.save("t", TLSF))
        self.assert_refused("only once", "convert", "-", "-")
        self.assert_refused("needs a --guarantee", "convert", "--assume", "a")
        self.assert_refused("give only one", "convert", "--guarantee", "a", "-f", "b")
        self.assert_refused("an input or an output", "decompose", "-f", "a")


class Convert(WithFiles):
    def test_the_default_output_is_a_formula_file(self):
        text = run("convert", "-f", "[](p => <>a)", "--ins", "p").stdout
        self.assertEqual(text, "# inputs:  p\n# outputs: a\nG(p -> F a)\n")
        self.assertEqual(self.convert("-", stdin=text)[2], "G(p -> F a)")

    def test_each_dialect_reads_back_with_its_part_file(self):
        source = ("-f", "G(p -> (a U X !b)) & F(a R b)", "--ins", "p,idle", "--outs", "b,a,spare")
        for dialect in ("spot", "nusmv", "spin", "promela", "black", "aalta", "tlsf"):
            with self.subTest(dialect):
                path = self.folder / f"{dialect}.txt"
                done = run("convert", *source, "--to", dialect, "-o", path,
                           "--part-output", path.with_suffix(".part"))
                self.assertEqual((done.returncode, done.stdout, done.stderr), (0, "", ""))
                self.assertEqual(self.convert(path, "--syntax", dialect), self.convert(*source))

    def test_tlsf_keeps_moore_and_needs_directions(self):
        self.assertIn("SEMANTICS:   Moore", run("convert", "-", "--to", "tlsf", stdin=TLSF).stdout)
        self.assertEqual(run("convert", "-", "--to", "part", stdin=TLSF).stdout,
                         ".inputs r_0 r_1\n.outputs g_0 g_1\n")
        self.assert_refused("an input or an output", "convert", "-f", "a", "--to", "tlsf")

    def test_a_name_that_cannot_be_spelt_is_refused_or_renamed(self):
        source = ("convert", "-f", "Ack & ack", "--to", "spin")
        kept = self.save("kept", "old")
        self.assert_refused("'Ack' cannot be a name in Spin's syntax", *source, "-o", kept)
        self.assertEqual(kept.read_text(), "old")
        done = run(*source, "--rename")
        self.assertEqual((done.stdout, done.stderr), ("ack_1 && ack\n", "renamed Ack to ack_1\n"))
        _, answer = run_json(*source, "--rename")
        self.assertEqual(answer["renamed"], [{"from": "Ack", "to": "ack_1"}])
        self.assertEqual(answer["text"], "ack_1 && ack\n")


class NothingInSilence(WithFiles):
    def test_written_tlsf_keeps_the_semantics_and_the_target(self):
        for semantics, target in ("Moore", "Mealy"), ("Mealy", "Moore"):
            path = self.save("a.tlsf", TLSF.replace("SEMANTICS: Moore", "SEMANTICS: " + semantics)
                             .replace("TARGET: Moore", "TARGET: " + target))
            parts = self.folder / semantics
            run("split", path, "--out-dir", parts)
            texts = [part.read_text() for part in parts.glob("*.tlsf")]
            self.assertEqual(len(texts), 2)
            for text in [*texts, run("convert", path, "--to", "tlsf").stdout]:
                self.assertRegex(text, rf"SEMANTICS: +{semantics}\s+TARGET: +{target}")

    def test_a_file_after_f_gets_a_warning(self):
        path = self.save("spec.ltl", "G a & F !a")
        self.assertIn("leave out -f", run("sat", "-f", path).stderr)
        done = run("sat", "-f", "spec.ltl")
        self.assertEqual(done.returncode, 0)
        self.assertIn("leave out -f", done.stderr)

    def test_unreadable_files_are_reported_first_and_once(self):
        done = run("-f", "G(p -> ff)", "--outs", "ff", "--ins", "p", "q", "r", "--json")
        errors = done.stderr.splitlines()
        self.assertEqual((done.returncode, len(errors)), (2, 3))
        self.assertRegex(errors[0], "cannot read q: .*--ins p,q,r$")
        self.assertRegex(errors[1], "cannot read r: ")
        self.assertIn("warning", errors[2])
        lines = [json.loads(line) for line in done.stdout.splitlines()]
        self.assertEqual(["error" in line for line in lines], [False, True, True])

    def test_contradictory_assumptions_get_a_warning(self):
        rules = ["--guarantee", "G(t -> (a xor b))", "--ins", "t", "--assume", "G F t"]
        for command in (["decompose"], ["split"], ["sat"], ["independent", "--set", "a"],
                        ["verify", "--partition", "{a} {b}"]):
            with self.subTest(command):
                done = run(*command, *rules, "--assume", "F G !t")
                self.assertEqual(done.returncode, 0)
                self.assertIn("the assumptions contradict each other", done.stderr)
                self.assertEqual(run(*command, *rules).stderr, "")
        for formula in "G t -> (F !t -> G(a | b))", "(F t & G !t -> G(a | b)) & G c":
            self.assertIn("contradict", run("-f", formula, "--ins", "t").stderr)
        self.assertEqual(run("-f", "G t -> (G a & (!t -> b))", "--ins", "t").stderr, "")

    def test_independence_without_models_gets_a_warning(self):
        done = run("independent", "-f", "G(a <-> b) & G a & F !b", "--ins=", "--set", "{a}")
        self.assertEqual((done.returncode, done.stdout), (0, "{a} is independent.\n"))
        self.assertIn("the formula is unsatisfiable", done.stderr)
