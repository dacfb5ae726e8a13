"""`explain` in the terminal, its scripts and limits, and the files that --html writes."""
import json
import os
import pty
import re
import signal
import subprocess
import time
import unittest
from pathlib import Path

from program import PROGRAM, ROOT, InFolder, blocks, run, run_json

PAPER = ROOT / "examples" / "paper"
MISSED = PAPER / "missed.ltl"
ORCHARD = ROOT / "examples" / "orchard.tlsf"
PAPERS_TRACE = ["--choose", "w", "--trace", "{t', v, w', x'}^w"]
# Has a model at once, but the proof that {a} is independent needs millions of states.
SLOW = ["-f", "q | G((p <-> {0} a) & (p <-> {0} b))".format("X " * 24), "--ins", "p,q",
        "--engine", "reference"]


def processor_seconds(pid):
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


def page_data(path):
    return json.loads(path.read_text(encoding="utf-8").split('id="data">')[1].split("</script>")[0])


class Steps(unittest.TestCase):
    def test_the_papers_run_of_ndc(self):
        code, answer = run_json("explain", MISSED, "--choose", "w,t,v,x",
                                "--trace", "{t',v,w',x'}^ω", "--trace", "{t,t',v,w',x'}^w",
                                "--trace", "cycle{t & t' & v & v' & w' & x'}")
        self.assertEqual((code, blocks(answer)), (0, [["t", "v"], ["w", "x"]]))
        self.assertEqual(
            [("".join(s["set"]), "".join(s["bound"]), s["verdict"], "".join(s.get("differing", "")),
              "".join(s["added"])) for s in answer["steps"][1:6]],
            [("w", "", "not-valid", "tvx", ""), ("w", "t", "not-valid", "vx", ""),
             ("w", "tv", "not-valid", "x", ""), ("w", "tvx", "valid", "", "x"),
             ("wx", "", "valid", "", "")])
        self.assertEqual(answer["steps"][1]["trace"],
                         {"prefix": [], "cycle": [["t'", "v", "w'", "x'"]]})

    def test_each_verdict_is_that_of_its_query(self):
        for step in run_json("explain", PAPER / "mediated.ltl")[1]["steps"][1:]:
            negation = run_json("sat", "-f", f"!({step['query']})")[1]["result"]
            self.assertEqual(negation, {"valid": "unsat", "not-valid": "sat"}[step["verdict"]])

    def test_whether_dc_misses_the_split_depends_on_the_trace(self):
        _, unlucky = run_json("explain", MISSED, "--algorithm", "dc", "--compare", *PAPERS_TRACE)
        self.assertEqual(blocks(unlucky), [["t", "v", "w", "x"]])
        self.assertEqual(blocks(unlucky["other"]), [["t", "v"], ["w", "x"]])
        self.assertEqual(unlucky["steps"][1]["trace"], unlucky["other"]["steps"][1]["trace"])
        _, lucky = run_json("explain", MISSED, "--algorithm", "dc", "--choose", "w",
                            "--trace", "{w', x'}^w")
        self.assertEqual(blocks(lucky), [["t", "v"], ["w", "x"]])

    def test_an_output_can_be_chosen_twice(self):
        _, answer = run_json("explain", MISSED, "--choose", "w,v,x,v", "--trace", "{v, w', x'}^w")
        self.assertEqual([s["chosen"] for s in answer["steps"] if "chosen" in s], list("wvxvt"))

    def test_a_chosen_name_may_hold_a_quote_and_a_comma(self):
        odd = r'"x\",y"'
        _, answer = run_json("explain", "-f", f"G a & G b & G {odd}", "--ins=",
                             "--choose", f"{odd}, b")
        self.assertEqual([s["chosen"] for s in answer["steps"] if "chosen" in s],
                         ['x",y', "b", "a"])

    def test_a_failure_is_told_at_the_step_where_it_happens(self):
        self.assertIn("at step 1 it breaks w ∨ x", run("explain", MISSED, *PAPERS_TRACE).stdout)
        self.assertIn("at step 3 it breaks a", run("eval", "-f", "X X X a", "--word",
                                                   "cycle{a; 1}").stdout)

    def test_an_unsatisfiable_formula_has_one_step(self):
        code, answer = run_json("explain", PAPER / "persistence.ltl")
        self.assertEqual((code, answer["status"], len(answer["steps"])), (1, "unsatisfiable", 1))

    def test_bad_usage_says_why(self):
        for arguments, message in [
            (["--choose", "w", "--trace", "{w, w'}^w"], "it is a model of φ"),
            (["--trace", "{t, y}^w"], "trace 1:1:5: 'y' is neither a variable"),
            (["--trace", "cycle{p'}"], "'p'' is neither a variable"),
            (["--trace", "{t}, {v}"], "ends with the part that repeats"),
            (["--choose", "p"], "input"),
            (["--algorithm", "auto"], "one of ndc, dc"),
            (["--tableau", "--compare"], "runs neither DC nor NDC"),
        ]:
            with self.subTest(arguments=arguments):
                done = run("explain", MISSED, *arguments)
                self.assertEqual((done.returncode, done.stdout), (2, ""))
                self.assertIn(message, done.stderr)


class Terminal(unittest.TestCase):
    def on_a_terminal(self, **settings):
        ours, theirs = pty.openpty()
        self.addCleanup(os.close, ours)
        self.addCleanup(os.close, theirs)
        subprocess.run([PROGRAM, "explain", "-f", "a", "--ins="], stdout=theirs, check=True,
                       env={**os.environ, "TERM": "xterm", "NO_COLOR": "", **settings})
        return os.read(ours, 65536)

    def test_colour_only_on_a_terminal_and_never_with_no_color(self):
        self.assertIn(b"\x1b[1m", self.on_a_terminal())
        self.assertNotIn(b"\x1b", self.on_a_terminal(NO_COLOR="1"))
        self.assertNotIn(b"\x1b", self.on_a_terminal(TERM="dumb"))
        self.assertNotIn("\x1b", run("explain", MISSED).stdout)

    def test_a_limit_leaves_the_steps_so_far(self):
        code, answer = run_json("explain", *SLOW, "--timeout", "2")
        self.assertEqual((code, answer["status"]), (3, "independent"))
        self.assertEqual([step["verdict"] for step in answer["steps"]], ["sat"])
        self.assertEqual(blocks(answer), [["a", "b"]])
        self.assertNotIn("fell_back", answer)

    def test_ctrl_c_leaves_the_steps_so_far(self):
        with subprocess.Popen([PROGRAM, "explain", *SLOW, "--timeout", "60"], text=True,
                              stdout=subprocess.PIPE) as process:
            while process.poll() is None and processor_seconds(process.pid) < 0.5:
                time.sleep(0.05)
            process.send_signal(signal.SIGINT)
            output = process.stdout.read()
        self.assertEqual(process.returncode, 3)
        self.assertIn("1. Is φ satisfiable?", output)
        self.assertIn("Stopped: ", output)


class Files(InFolder):
    def setUp(self):
        super().setUp()
        self.page = self.folder / "page.html"

    def test_the_page_of_each_example_of_the_paper_is_small_and_has_every_step(self):
        examples = sorted(PAPER.glob("*.ltl"))
        self.assertEqual(len(examples), 9)
        for example in examples:
            with self.subTest(example=example.name):
                _, answer = run_json("explain", example, "--html", self.page)
                self.assertLess(self.page.stat().st_size, 500_000)
                cards = page_data(self.page)["cards"]
                self.assertEqual([bool(card["tableau"]["states"]) for card in cards],
                                 [True] * len(answer["steps"]))

    def test_a_fault_leaves_the_old_file(self):
        self.page.write_text("old")
        lines = self.folder / "lines.ltl"
        lines.write_text("a\nb\n")
        for arguments, message in [([MISSED, "--trace", "{}^w"], "no counterexample"),
                                   (["-F", lines, "--ins="], "give one specification"),
                                   ([self.page, "--ins="], "would overwrite")]:
            done = run("explain", *arguments, "--html", self.page)
            self.assertEqual(done.returncode, 2)
            self.assertIn(message, done.stderr)
            self.assertEqual(self.page.read_text(), "old")
        self.assertEqual(sorted(self.folder.iterdir()), [lines, self.page])

    def test_a_file_that_cannot_be_written(self):
        done = run("sat", "-f", "a", "--html", self.folder / "missing" / "page.html")
        self.assertEqual(done.returncode, 2)
        self.assertIn("cannot write", done.stderr)


class Worksheets(InFolder):
    def test_a_question_looks_the_same_whatever_its_answer(self):
        page = self.folder / "page.html"

        def asked(formula):
            """The first step in each format, and the second, with the formula taken out."""
            arguments = ["explain", "-f", formula, "--ins=", "--no-answers"]
            code, answer = run_json(*arguments, "--html", page)
            self.assertEqual((code, set(answer)), (0, {"algorithm", "inputs", "outputs", "steps"}))
            data = page_data(page)
            cards = data.pop("cards")
            parts = [run(*arguments).stdout.split("\n3. ")[0],
                     run(*arguments, "--latex").stdout.split("\\heading{3. ")[0],
                     json.dumps([answer["steps"][:2], data, cards[:2]], ensure_ascii=False)]
            return [re.sub(r"[∧∨&|]|\\land|\\lor", "*", part) for part in parts]

        self.assertEqual(asked("G(a & b)"), asked("G(a | b)"))

    def test_an_unsatisfiable_formula_is_not_given_away(self):
        done = run("explain", PAPER / "persistence.ltl", "--no-answers")
        self.assertEqual(done.returncode, 0)
        self.assertNotRegex(done.stdout, "unsat|no model|nothing")

    def test_a_brief_worksheet_is_not_folded_and_a_comparison_is_refused(self):
        steps = run_json("explain", MISSED)[1]["steps"]
        text = run("explain", MISSED, "--no-answers", "--brief").stdout
        self.assertEqual((text.count("verdict  ____"), text.count("φ_V")), (len(steps), 0))
        self.assertEqual(run("explain", MISSED, "--no-answers", "--compare").returncode, 2)


class LargeSpecifications(InFolder):
    NOTE = "the fast engine took over"

    def setUp(self):
        super().setUp()
        self.page = self.folder / "page.html"

    def test_the_steps_are_folded(self):
        text = run("explain", MISSED, *PAPERS_TRACE, "--brief").stdout
        self.assertIn("   2–4      {w} is dependent. After 2 binds, NDC adds x.\n"
                      "   5        {w, x} is independent: a block.\n", text)
        self.assertEqual(run_json("explain", MISSED, "--brief"), run_json("explain", MISSED))

    def test_many_outputs_get_one_copy_of_the_formula(self):
        spec = ["-f", " & ".join(f"G(a{i} | b{i})" for i in range(35)), "--ins="]
        text = run("explain", *spec).stdout
        self.assertEqual((text.count("□(a0 ∨ b0"), text.count("is independent: a block")), (1, 35))
        self.assertEqual(run("explain", *spec, "--html", self.page).returncode, 0)
        data = page_data(self.page)
        self.assertEqual(data["blocks"], [[f"a{i}", f"b{i}"] for i in range(35)])
        self.assertEqual([len(data["cards"]), len(data["cards"][-1]["facts"])], [61, 11])

    def test_the_fast_engine_takes_over_with_true_verdicts(self):
        code, answer = run_json("explain", ORCHARD, "--html", self.page)
        self.assertEqual((code, answer["fell_back"], answer["status"]), (0, True, "minimal"))
        self.assertEqual(blocks(answer), blocks(run_json(ORCHARD)[1]))
        self.assertIn(self.NOTE, page_data(self.page)["notes"][-1])
        for step in answer["steps"][1:]:
            negation = run_json("sat", "-f", f"!({step['query']})")[1]["result"]
            self.assertEqual(negation, {"valid": "unsat", "not-valid": "sat"}[step["verdict"]])
        self.assertEqual(run_json("explain", ORCHARD, "--timeout", 1000)[1], answer)
        self.assertIn(self.NOTE, run("explain", ORCHARD, "--algorithm", "dc").stdout)

    def test_so_it_does_for_every_page(self):
        wide = " & ".join(f"G(a{i} <-> X b{i})" for i in range(30))
        finest = ";".join(map(",".join, blocks(run_json(ORCHARD)[1])))
        for arguments, code in [(["sat", "-f", wide], 0),
                                (["independent", ORCHARD, "--set", "pump_0"], 1),
                                (["verify", ORCHARD, "--partition", finest], 0)]:
            done = run(*arguments, "--html", self.page)
            self.assertEqual(done.returncode, code)
            self.assertIn(self.NOTE, done.stderr)
            self.assertIn(self.NOTE, page_data(self.page)["notes"][-1])

    def test_a_small_run_and_a_named_engine_are_left_alone(self):
        for arguments in ([ROOT / "examples" / "greenhouse.tlsf"], [ORCHARD, "--engine", "fast"]):
            self.assertNotIn("fell_back", run_json("explain", *arguments)[1])
        self.assertEqual(run_json("explain", MISSED),
                         run_json("explain", MISSED, "--engine", "reference"))
