"""crosscheck passes sound tools, and catches and shrinks the faults of others."""
import json
import re
import shlex
import shutil
import signal
import subprocess
import unittest

from program import PROGRAM, InFolder, run, run_json
from stand_in import command, install
from test_checkers import eventually

OURS = shlex.quote(PROGRAM)
SOLVER = f"{OURS} sat - >/dev/null && echo sat || echo unsat"
TRANSLATOR = f"{OURS} translate -"


def operators(formula):
    return len(re.findall(r"<->|->|xor|[!&|XFGURWM]", formula))


def holds(formula, word):
    return run_json("eval", "-f", formula, "--word", word)[1]["result"] == "model"


class Crosscheck(InFolder):
    def setUp(self):
        super().setUp()
        (self.folder / "ltlsplit").symlink_to(PROGRAM)

    def check(self, *arguments):
        code, answer = run_json("crosscheck", "--jobs", 2, *arguments, env=self.env)
        self.assertEqual(answer["trials"],
                         answer["agreed"] + answer["undecided"] + len(answer["disagreements"]))
        return code, answer

    def passes(self, *arguments, trials=12):
        code, answer = self.check(*arguments, "--trials", trials, "--timeout", 100)
        self.assertEqual((code, answer["agreed"]), (0, trials), answer)

    def caught(self, *arguments, most_operators=3):
        """The disagreements by fault. Each is small, and the first one replays."""
        code, answer = self.check(*arguments)
        self.assertEqual(code, 1, answer)
        for found in answer["disagreements"]:
            self.assertLessEqual(operators(found["formula"]), most_operators, found)
        first = answer["disagreements"][0]
        again = subprocess.run(first["replay"] + " --json", shell=True, env=self.env, text=True,
                               capture_output=True)
        self.assertEqual(json.loads(again.stdout)["disagreements"][0]["original"], first["formula"])
        return {found["fault"]: found for found in answer["disagreements"]}

    def test_sound_tools_pass(self):
        self.passes("--solver", SOLVER)
        self.passes("--translator", TRANSLATOR)
        self.passes("--translator", TRANSLATOR + " --state-based")
        self.passes("--decomposer", command("decomposer"), trials=6)

    def test_a_coarse_decomposer_passes_if_it_claims_no_more(self):
        self.passes("--decomposer", command("decomposer") + " merge independent", trials=4)

    @unittest.skipUnless(shutil.which("lbt"), "lbt is not on PATH")
    def test_lbt_passes(self):
        self.passes("--translator", "lbt", trials=30)

    @unittest.skipUnless(shutil.which("ltl2tgba"), "Spot is not on PATH")
    def test_spot_passes(self):
        self.passes("--solver", "spot")
        self.passes("--translator", "ltl2tgba -B -Hi -D -F -")

    def test_a_solver_that_always_says_sat(self):
        found = self.caught("--solver", "echo sat", "--trials", 20)["wrong-sat"]
        self.assertEqual(run_json("sat", "-f", found["formula"])[1]["result"], "unsat")

    def test_a_solver_that_always_says_unsat(self):
        found = self.caught("--solver", "echo unsat", "--trials", 3)["wrong-unsat"]
        self.assertTrue(holds(found["formula"], found["word"]))

    def test_a_named_solver_whose_lasso_is_wrong(self):
        install(self.folder, "ltl2tgba", "echo 'cycle{1}'")
        found = self.caught("--solver", "spot", "-f", "G(a -> X b) & F a")["wrong-model"]
        self.assertFalse(holds(found["formula"], found["word"]))

    def test_a_translator_that_reads_u_as_w(self):
        tool = "sed 's/ U / W /g' | " + TRANSLATOR
        found = self.caught("--translator", tool, "--trials", 10)["too-large"]
        self.assertEqual((found["formula"], found["word"]), ("a U b", "cycle{a & !b}"))

    def test_a_translator_that_reads_w_as_u(self):
        tool = "sed 's/ W / U /g' | " + TRANSLATOR
        found = self.caught("--translator", tool, "--trials", 10)["too-small"]
        self.assertEqual((found["formula"], found["word"]), ("a W b", "cycle{a & !b}"))

    def test_a_translator_that_waits_only_so_long(self):
        tool = "sed 's/^F a$/F[0:9] a/' | " + TRANSLATOR
        found = self.caught("--translator", tool, "-f", "F a")["too-small"]
        self.assertEqual(found["lasso"]["prefix"] + found["lasso"]["cycle"], [[]] * 10 + [["a"]])

    def test_a_decomposer_that_never_splits(self):
        tool = command("decomposer") + " merge minimal"
        found = self.caught("--decomposer", tool, "--trials", 3)["not-minimal"]
        self.assertEqual(found["finer"], [["a"], ["b"]])

    def test_a_decomposer_that_always_splits(self):
        tool = command("decomposer") + " split independent"
        found = self.caught("--decomposer", tool, "-f", "G(p -> x | y)", "--ins", "p")["dependent"]
        words = ["; ".join([*(" & ".join(state) or "1" for state in found[key]["prefix"]), "cycle{"
                            + "; ".join(" & ".join(state) or "1" for state in found[key]["cycle"])
                            + "}"]) for key in ("left", "right", "join")]
        self.assertEqual([holds(found["formula"], word) for word in words], [True, True, False])

    def test_other_wrong_decompositions(self):
        for output, formula, fault in (
                ({"status": "minimal", "blocks": []}, "a", "not-a-partition"),
                ({"status": "unsatisfiable"}, "a", "wrong-unsat"),
                ({"status": "minimal", "blocks": [{"outputs": ["a"]}]}, "a & !a", "wrong-sat")):
            tool = "echo " + shlex.quote(json.dumps(output))
            self.assertIn(fault, self.caught("--decomposer", tool, "-f", formula, "--outs", "a"))

    def test_own_files_and_the_queries_of_ndc(self):
        log = self.folder / "log"
        spec = self.folder / "spec.ltl"
        spec.write_text("G(p -> a | b)\n")
        tool = f"tee -a {log} | {{ {SOLVER}; }}"
        self.assertEqual(self.check("--solver", tool, spec)[1]["agreed"], 1)
        self.assertEqual(log.read_text(), "G(p -> (a | b))\n")
        log.unlink()
        self.assertEqual(self.check("--solver", tool, spec, "--ins", "p", "--ask", "queries")[0], 0)
        # Satisfiability, {a}, {a} with b bound, and {a, b}.
        self.assertEqual(len(log.read_text().splitlines()), 4)

    def test_a_large_formula_shrinks(self):
        formula = " & ".join(f"G(v{i} & X v{i + 1})" for i in range(300)) + " & (v7 M v9)"
        found = self.caught("--solver", "grep -q M && echo unsat || echo sat", "-f", formula)
        self.assertEqual(operators(found["wrong-unsat"]["formula"]), 1)

    def test_an_unreadable_file_does_not_stop_the_others(self):
        code, answer = self.check("--solver", "echo sat", "-f", "a &", "-f", "a")
        self.assertEqual((code, answer["agreed"], len(answer["errors"])), (2, 1, 1))

    def test_the_seed_decides_the_trials_and_jobs_do_not(self):
        def output(*arguments):
            return run("crosscheck", "--solver", "echo unsat", "--trials", 6, "--json",
                       *arguments).stdout

        self.assertEqual(output("--seed", 7), output("--seed", 7, "--jobs", 3))
        self.assertNotEqual(output("--seed", 7), output("--seed", 8))

    def test_deciding_nothing_is_no_success(self):
        code, answer = self.check("--solver", "sleep 1000", "--timeout", 0.1, "--trials", 2)
        self.assertEqual((code, answer["tool_limits"], answer["disagreements"]), (3, 2, []))
        code, answer = self.check("--solver", "echo unknown", "--trials", 2)
        self.assertEqual((code, answer["tool_gave_up"]), (3, 2))

    def test_crashes_and_nonsense_are_shrunk_and_are_no_verdict(self):
        code, answer = self.check("--solver", "echo sat; grep -q X && kill -SEGV $$", "-f", "a",
                                  "-f", "G(a | X b)")
        self.assertEqual((code, answer["agreed"], answer["disagreements"]), (3, 1, []))
        self.assertEqual([found["formula"] for found in answer["failures"]], ["X a"])
        alternating = "echo 'HOA: v1 Start: 0&1 Acceptance: 0 t --BODY-- --END--'"
        for option, tool, cause in (("--translator", alternating, "alternating automata"),
                                    ("--decomposer", "echo {}", "expected"),
                                    ("--solver", "echo satisfied", "'satisfied'")):
            code, answer = self.check(option, tool, "--trials", 1)
            self.assertEqual(code, 3)
            self.assertIn(cause, answer["failures"][0]["message"])

    def test_a_tool_cannot_steer_the_terminal(self):
        done = run("crosscheck", "--solver", r"printf '\033[2J'", "--trials", 1)
        self.assertIn("unreadable", done.stdout)
        self.assertNotIn("\x1b", done.stdout + done.stderr)

    def test_ctrl_c_reports_the_finished_trials(self):
        flag = self.folder / "flag"
        tool = f"grep -q b && touch {flag} && sleep 1000; echo sat"
        with subprocess.Popen([PROGRAM, "crosscheck", "--solver", tool, "-f", "a", "-f", "b",
                               "--timeout", "100", "--json"], stdout=subprocess.PIPE) as ours:
            eventually(flag.exists)
            ours.send_signal(signal.SIGINT)
            answer = json.load(ours.stdout)
        self.assertEqual((ours.returncode, answer["trials"], answer["stopped"]),
                         (3, 1, "interrupted"))

    def test_bad_usage_and_missing_tools(self):
        for arguments, cause in (([], "exactly one"),
                                 (["--solver", "x", "--translator", "y"], "exactly one"),
                                 (["--solver", "x", "-f", "a", "--trials", 3], "random trials"),
                                 (["--solver", "no-such-tool"], "cannot run 'no-such-tool'"),
                                 (["--solver", "nusmv"], "'NuSMV'"),
                                 (["--translator", "lbt"], "'lbt'")):
            done = run("crosscheck", *arguments, env={**self.env, "PATH": str(self.folder)})
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(cause, done.stderr)
