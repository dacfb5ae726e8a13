"""`explain` in the terminal, its scripts and limits, and the files that --html writes."""
import json
import os
import pty
import signal
import subprocess
import time
import unittest
from pathlib import Path

from program import PROGRAM, ROOT, InFolder, blocks, run, run_json

PAPER = ROOT / "examples" / "paper"
MISSED = PAPER / "missed.ltl"
PAPERS_TRACE = ["--choose", "w", "--trace", "{t', v, w', x'}^w"]
# Has a model at once, but the proof that {a} is independent needs millions of states.
SLOW = ["-f", "q | G((p <-> {0} a) & (p <-> {0} b))".format("X " * 24), "--ins", "p,q"]


def processor_seconds(pid):
    fields = Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()
    return (int(fields[11]) + int(fields[12])) / os.sysconf("SC_CLK_TCK")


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
                data = self.page.read_text(encoding="utf-8").split('id="data">')[1]
                cards = json.loads(data.split("</script>")[0])["cards"]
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
