"""The commands `lemmas` and `generate`, and the list of planted bugs."""
import hashlib
import json
import re
import shlex
import signal
import subprocess
import sys
import unittest

from program import PROGRAM, ROOT, blocks, run, run_json


def run_lines(*arguments):
    done = run(*arguments, "--json")
    return done.returncode, [json.loads(line) for line in done.stdout.splitlines()]


def as_arguments(spec):
    return ["-f", spec["formula"], "--ins=" + ",".join(spec["inputs"]),
            "--outs=" + ",".join(spec["outputs"])]


class Lemmas(unittest.TestCase):
    def test_every_result_of_the_paper_is_listed_once(self):
        listed = run_lines("lemmas", "--list")[1]
        names = [line["name"] for line in listed]
        self.assertEqual(len(names), len(set(names)))
        paper = {f"lemma-{n}" for n in range(1, 7)} | {f"algebra-{x}" for x in "abcd"}
        self.assertLessEqual(paper | {"corollary-1", "corollary-2", "theorem-1"},
                             {line["name"] for line in listed if line["expected"] == "holds"})

    def test_a_lemma_holds(self):
        code, line = run_json("lemmas", "--only", "lemma-1", "--seed", 3)
        self.assertEqual((code, line["result"], line["trials"], line["undecided"]),
                         (0, "holds", 200, 0))
        self.assertTrue(50 <= line["nonvacuous"] < 200)

    def test_a_counterexample_is_real_and_replays(self):
        code, line = run_json("lemmas", "--only", "conjunct-alone")
        self.assertEqual((code, line["expected"], line["result"]), (0, "refuted", "refuted"))
        example = line["counterexample"]
        cut = ["--set", example["facts"]["V"].strip("{}")]
        alone = {**example, "formula": example["facts"]["conjunct"]}
        self.assertEqual(run("independent", *as_arguments(example), *cut).returncode, 0)
        self.assertEqual(run("independent", *as_arguments(alone), *cut).returncode, 1)
        again = run_json(*shlex.split(example["replay"])[1:])[1]
        self.assertEqual((again["trials"], again["counterexample"]), (1, example))

    def test_jobs_change_nothing_but_the_seed_does(self):
        arguments = ["lemmas", "--only", "lemma-3", "--only", "one-bind-suffices", "--trials", 60]
        alone = run_lines(*arguments)[1]
        self.assertEqual(run_lines(*arguments, "--jobs", 2)[1], alone)
        self.assertNotEqual(run_lines(*arguments, "--seed", 2)[1][0]["classes"],
                            alone[0]["classes"])

    def test_an_unexpected_result_gives_1(self):
        codes = set()
        for trial in range(1, 13):
            code, line = run_json("lemmas", "--only", "shared-conjunct-is-dependent",
                                  "--first-trial", trial, "--trials", 1)
            self.assertEqual(code, {"refuted": 0, "holds": 1, "undecided": 3}[line["result"]])
            codes.add(code)
        self.assertIn(1, codes)

    def test_trials_at_the_work_limit_are_shown_and_never_pass(self):
        arguments = ["lemmas", "--only", "theorem-1", "--trials", 3, "--work", 1]
        code, line = run_json(*arguments)
        self.assertEqual((code, line["result"], line["nonvacuous"], line["undecided"]),
                         (3, "undecided", 0, 3))
        self.assertIn("Reached a limit: trial 1 2 3\n", run(*arguments).stdout)

    def test_a_timeout_leaves_a_line_for_every_property(self):
        code, lines = run_lines("lemmas", "--trials", 10**9, "--timeout", 0.3)
        self.assertEqual(code, 3)
        self.assertEqual(len(lines), len(run_lines("lemmas", "--list")[1]))
        self.assertEqual({line["stopped"] for line in lines}, {"the time limit was reached"})
        self.assertEqual((lines[-1]["result"], lines[-1]["trials"]), ("undecided", 0))

    def test_ctrl_c_keeps_what_is_finished(self):
        command = [PROGRAM, "lemmas", "--json", "--only", "evaluator"] + ["--only", "closure"] * 200
        with subprocess.Popen(command, stdout=subprocess.PIPE, text=True) as process:
            first = json.loads(process.stdout.readline())
            process.send_signal(signal.SIGINT)
            rest = [json.loads(line) for line in process.stdout]
        self.assertEqual((process.returncode, first["result"], len(rest)), (3, "holds", 200))
        self.assertEqual(rest[-1]["stopped"], "interrupted")

    def test_an_unknown_name_is_bad_usage(self):
        done = run("lemmas", "--only", "lemma-7")
        self.assertEqual((done.returncode, done.stdout), (2, ""))
        self.assertIn("no property is called 'lemma-7'", done.stderr)


class Generate(unittest.TestCase):
    def test_the_answers_are_those_of_decompose(self):
        code, lines = run_lines("generate", "--trials", 6, "--inputs", 2, "--outputs", 5,
                                "--blocks", 3)
        self.assertEqual((code, len({line["formula"] for line in lines})), (0, 6))
        for line in lines:
            self.assertEqual([len(line[key]) for key in ("inputs", "outputs", "blocks")], [2, 5, 3])
            answer = run_json("decompose", *as_arguments(line))[1]
            self.assertEqual((answer["status"], blocks(answer)), (line["status"], blocks(line)))

    def test_the_seed_decides(self):
        sheet = run("generate", "--seed", 4, "--trials", 2).stdout
        self.assertTrue(run("generate", "--seed", 4, "--trials", 3).stdout.startswith(sheet))
        self.assertNotEqual(run("generate", "--seed", 5, "--trials", 2).stdout, sheet)

    def test_a_seed_gives_the_sheet_that_it_always_gave(self):
        for options, digest in [("--trials 20", "cb6576e0855b4763"),
                                ("--seed 3 --trials 10 --outputs 7 --inputs 2 --size 60",
                                 "729a967418dff477")]:
            sheet = run("generate", *options.split()).stdout
            self.assertEqual(hashlib.sha256(sheet.encode()).hexdigest()[:16], digest)

    def test_only_the_listed_operators_are_used(self):
        for listed in ("G F X U & | -> !", "X U | !", "G -> !", "F &", "G R xor & true"):
            for options in (["--plain"], ["--size", 30], ["--blocks", 4]):
                code, lines = run_lines("generate", "--operators", listed, "--trials", 4, *options)
                self.assertEqual((code, len(lines)), (0, 4))
                for line in lines:
                    used = re.findall(r"<->|->|[!&|A-Z]|xor|true|false", line["formula"])
                    self.assertLessEqual(set(used), set(listed.split()), line["formula"])
                    answer = run_json("decompose", *as_arguments(line))[1]
                    self.assertEqual((answer["status"], blocks(answer)), ("minimal", blocks(line)))

    def test_the_spelling_and_order_of_the_operators_do_not_matter(self):
        self.assertEqual(run_lines("generate", "--operators", "G,F,&,|,!"),
                         run_lines("generate", "--operators", "¬ || && <> []"))

    def test_operators_that_cannot_make_an_exercise(self):
        for listed, code, message in [("G,|", 2, "needs &"), ("G,Y,&", 2, "'Y' is none of"),
                                      ("G,&", 3, "more --operators")]:
            done = run("generate", "--blocks", 1, "--operators", listed)
            self.assertEqual((done.returncode, done.stdout), (code, ""))
            self.assertIn(message, done.stderr)

    def test_answers_can_be_left_out(self):
        lines = run("generate").stdout.splitlines()
        self.assertEqual(run("generate", "--no-answers").stdout.splitlines(),
                         [line for line in lines if not line.startswith("  answer")])
        self.assertEqual(set(run_json("generate", "--trials", 1, "--no-answers")[1]),
                         {"inputs", "outputs", "formula"})

    def test_size_makes_formulas_longer(self):
        def length(size):
            return len(run("generate", "--outputs", 2, "--plain", "--size", size).stdout)
        self.assertGreater(length(16), length(2) + 100)

    def test_impossible_numbers_are_bad_usage(self):
        for arguments in (["--outputs", 2, "--blocks", 3], ["--outputs", 0], ["--size", 10**9],
                          ["--inputs", 10**9]):
            done = run("generate", *arguments)
            self.assertEqual((done.returncode, done.stdout), (2, ""))


class PlantedBugs(unittest.TestCase):
    def test_each_still_fits_the_code_and_names_a_property(self):
        done = subprocess.run([sys.executable, "-B", ROOT / "tools" / "plant_bugs.py", "--list"],
                              capture_output=True, text=True)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        suspects = [line.split()[1] for line in done.stdout.splitlines()]
        self.assertGreaterEqual(len(suspects), 12)
        names = {line["name"] for line in run_lines("lemmas", "--list")[1]}
        self.assertLessEqual(set(suspects), names | {"-"})
