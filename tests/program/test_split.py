import json
import resource
import signal
import unittest

from program import ROOT, InFolder, run, run_json

GREENHOUSE = ROOT / "examples" / "greenhouse.tlsf"
EVEN = "b & G(b <-> X !b) & G(b -> a)"


def outputs(answer):
    return [part["outputs"] for part in answer["parts"]]


def equivalent(formulas, whole):
    conjunction = " & ".join(f"({formula})" for formula in formulas)
    return run_json("sat", "-f", f"({conjunction}) xor ({whole})")[1]["result"] == "unsat"


class Answers(unittest.TestCase):
    def test_one_part_for_each_block(self):
        code, answer = run_json("split", GREENHOUSE)
        self.assertEqual((code, answer["status"], answer["equivalence"]), (0, "minimal", "proof"))
        self.assertEqual(outputs(answer), [["vent", "fan"], ["valve", "pump"], ["alarm"], ["lamp"]])
        self.assertEqual(answer["parts"][1]["inputs"], ["dry", "empty"])
        whole = run_json("convert", GREENHOUSE)[1]["formula"]
        self.assertTrue(equivalent([part["formula"] for part in answer["parts"]], whole))

    def test_the_reference_engine_gives_the_same_parts(self):
        question = ("split", "-f", "G(a <-> p) & G(a -> F b)", "--ins", "p")
        self.assertEqual(run_json(*question, "--engine", "reference"), run_json(*question))

    def test_a_merge_is_reported(self):
        code, answer = run_json("split", "-f", EVEN, "--outs", "a,b")
        self.assertEqual((code, answer["status"]), (0, "independent"))
        self.assertEqual(answer["parts"][0]["merged"], [{"outputs": ["a"]}, {"outputs": ["b"]}])
        self.assertIn("Merged from {a}, {b}", run("split", "-f", EVEN, "--outs", "a,b").stdout)

    def test_a_merge_names_what_holds_it_together(self):
        question = ("split", "-f", EVEN + " & G(b -> c)", "--outs", "a,b,c")
        self.assertEqual(run_json(*question)[1]["parts"][0]["tied_by"], ["b"])
        self.assertIn("They are held together by {b}.", run(*question).stdout)

    def test_the_automaton_of_a_merged_block(self):
        _, answer = run_json("split", "-f", EVEN, "--outs", "a,b", "--automata")
        hoa = answer["parts"][0]["merged"][0]["automaton"]
        self.assertIn('AP: 1 "a"\n', hoa)
        self.assertIn("State: 0\n[0] 1\nState: 1\n[t] 0\n--END--", hoa)

    def test_an_output_that_is_never_mentioned(self):
        _, answer = run_json("split", "-f", "G(p -> a)", "--outs", "a,b")
        self.assertEqual([part["formula"] for part in answer["parts"]], ["G(p -> a)", "true"])

    def test_no_outputs(self):
        code, answer = run_json("split", "-f", "G p", "--ins", "p")
        self.assertEqual(code, 0)
        self.assertEqual(answer["parts"], [{"outputs": [], "inputs": ["p"], "formula": "G p"}])

    def test_unsatisfiable(self):
        code, answer = run_json("split", "-f", "G a & F !a & b", "--outs", "a,b")
        self.assertEqual((code, answer["status"]), (1, "unsatisfiable"))
        self.assertEqual(answer["parts"],
                         [{"outputs": ["a", "b"], "inputs": [], "formula": "false"}])

    def test_a_limit_leaves_what_the_syntax_gives(self):
        whole = "G(a <-> p) & G(a -> F b) & F c"
        code, answer = run_json("split", "-f", whole, "--ins", "p", "--timeout", "0.000001")
        self.assertEqual((code, answer["status"]), (3, "independent"))
        self.assertIn("time limit", answer["stopped"])
        self.assertEqual(outputs(answer), [["a", "b"], ["c"]])
        self.assertTrue(equivalent([part["formula"] for part in answer["parts"]], whole))


class Files(InFolder):
    def setUp(self):
        super().setUp()
        self.root = self.folder
        self.folder = self.root / "new" / "parts"

    def split(self, *arguments):
        return run("split", *arguments, "--out-dir", self.folder)

    def index(self):
        return json.loads((self.folder / "index.json").read_text())

    def contents(self):
        return {path.name: path.read_text() for path in self.folder.iterdir() if path.is_file()}

    def test_each_file_reads_back_as_its_part(self):
        for kind in ("tlsf", "ltl"):
            self.assertEqual(self.split(GREENHOUSE, "--format", kind, "--force").returncode, 0)
            self.assertEqual(len(self.index()["parts"]), 4)
            for part in self.index()["parts"]:
                _, read = run_json("convert", self.folder / part["file"])
                self.assertEqual([read["inputs"], read["outputs"]],
                                 [part["inputs"], part["outputs"]])
                self.assertTrue(equivalent([read["formula"]], part["formula"]))

    def test_moore_is_kept_or_warned_of(self):
        moore = self.root / "moore.tlsf"
        moore.write_text(GREENHOUSE.read_text().replace("Mealy", "Moore"))
        self.assertEqual(self.split(moore).stderr, "")
        self.assertEqual(run_json("convert", self.folder / "part-1.tlsf")[1]["semantics"], "Moore")
        self.assertIn("Moore", self.split(moore, "--format", "ltl", "--force").stderr)
        self.assertEqual(self.index()["semantics"], "Moore")

    def test_names_that_survive_ltlsynt(self):
        question = ("-f", 'G(Req -> Ack) & F ack & F "TRUE"', "--ins", "Req", "--format", "ltl")
        self.split(*question)
        self.assertEqual({entry["from"]: entry["to"] for entry in self.index()["renamed"]},
                         {"Req": "req", "Ack": "ack_1", "TRUE": "true_1"})
        self.assertEqual(self.contents()["part-1.ltl"], "G(req -> ack_1)\n")
        self.assertEqual(self.contents()["part-1.part"], ".inputs req\n.outputs ack_1\n")
        self.split(*question, "--names", "keep", "--force")
        self.assertEqual(self.contents()["part-1.ltl"], "G(Req -> Ack)\n")

    def test_no_name_steers_a_path(self):
        done = self.split("-f", 'G(p -> "../../x") & F "a/b"', "--ins", "p")
        self.assertEqual(done.returncode, 0)
        self.assertEqual(sorted(path.name for path in self.root.rglob("*")),
                         ["index.json", "new", "part-1.tlsf", "part-2.tlsf", "parts"])
        self.assertEqual(len(self.index()["renamed"]), 2)

    def test_nothing_is_overwritten_unasked(self):
        self.split(GREENHOUSE)
        before = self.contents()
        done = self.split("-f", "F a", "--outs", "a")
        self.assertEqual(done.returncode, 2)
        self.assertIn("--force", done.stderr)
        self.assertEqual(self.contents(), before)

    def test_force_leaves_no_stale_part_and_spares_other_files(self):
        self.split(GREENHOUSE)
        (self.folder / "part-notes.ltl").write_text("mine")
        self.assertEqual(self.split("-f", "F a", "--outs", "a", "--force").returncode, 0)
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()),
                         ["index.json", "part-1.tlsf", "part-notes.ltl"])

    def test_a_link_is_replaced_and_not_followed(self):
        self.folder.mkdir(parents=True)
        (self.root / "mine").write_text("mine")
        (self.folder / "part-1.tlsf").symlink_to(self.root / "mine")
        self.assertEqual(self.split(GREENHOUSE).returncode, 2)
        self.assertEqual(self.split(GREENHOUSE, "--force").returncode, 0)
        self.assertEqual((self.root / "mine").read_text(), "mine")

    def test_a_failed_write_changes_nothing(self):
        self.split("-f", "F a", "--outs", "a")
        before = self.contents()

        def small_files():
            signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
            resource.setrlimit(resource.RLIMIT_FSIZE, (500, 500))

        done = run("split", GREENHOUSE, "--out-dir", self.folder, "--force", preexec_fn=small_files)
        self.assertEqual(done.returncode, 2)
        self.assertEqual(self.contents(), before)
        self.assertEqual(len(list(self.folder.iterdir())), len(before))

    def test_automata_are_files_too(self):
        self.split("-f", EVEN, "--outs", "a,b", "--automata")
        block = self.index()["parts"][0]["merged"][0]
        self.assertEqual(self.contents()[block["file"]], block["automaton"])

    def test_bad_usage(self):
        for arguments, cause in (
                ((GREENHOUSE, "--format", "ltl"), "--out-dir"),
                (("-f", "F o1", "-f", "F o2", "--out-dir", self.folder), "one at a time"),
                ((GREENHOUSE, "--out-dir", GREENHOUSE), "not a folder")):
            done = run("split", *arguments)
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(cause, done.stderr)
        self.assertFalse(self.folder.exists())
