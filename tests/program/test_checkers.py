"""--checker, on stand-ins, on recorded output, and on the real programs where they are on PATH."""
import shlex
import shutil
import signal
import subprocess
import sys
import time
import unittest
from pathlib import Path

from program import PROGRAM, SANITIZED, InFolder, blocks, run, run_json
from stand_in import PROGRAMS, command, install

SPEC = ["-f", "G(p -> (Grant <-> \"a'\")) & (X next W p)", "--outs", "Grant,a',next"]


def is_running(pid):
    try:
        return Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split()[0] != "Z"
    except OSError:
        return False


def eventually(condition):
    deadline = time.monotonic() + 60
    while not condition() and time.monotonic() < deadline:
        time.sleep(0.01)
    return condition()


class Checkers(InFolder):
    def ask(self, checker, script, *arguments):
        install(self.folder, PROGRAMS[checker], script)
        return run_json(*arguments, "--checker", checker, env=self.env)

    def replay(self, checker, output, formula):
        return self.ask(checker, f"printf %s {shlex.quote(output)}", "sat", "-f", formula)

    def check_every_command(self, checker, spec, **options):
        def ask(*arguments):
            return run_json(*arguments, "--checker", checker, **options)

        code, answer = ask(*spec)
        self.assertEqual((code, blocks(answer)), (0, [["Grant", "a'"], ["next"]]))
        code, answer = ask(*spec, "--algorithm", "dc")
        self.assertEqual((code, answer["status"]), (0, "independent"))
        self.assertEqual(ask("independent", *spec, "--set", "Grant")[1]["result"], "dependent")
        self.assertEqual(ask("sat", "-f", "G F a & G F !a & (b M X a)")[1]["result"], "sat")
        self.assertEqual(ask("sat", "-f", "true")[1]["result"], "sat")
        self.assertEqual(ask("sat", "-f", "!(a W b) & G a"), (1, {"result": "unsat"}))

    def test_stand_ins(self):
        for checker, program in PROGRAMS.items():
            with self.subTest(checker):
                install(self.folder, program, f'exec {command(checker)} "$@"')
                self.check_every_command(checker, SPEC, env=self.env, cwd=self.folder)
        self.assertFalse((self.folder / "cnf.dimacs").exists())

    def test_real_programs(self):
        spec = ["-f", "(p -> (Grant <-> \"a'\")) & X next", "--outs", "Grant,a',next"]
        for checker, program in PROGRAMS.items():
            with self.subTest(checker):
                # A formatter for Python is called black too.
                if not shutil.which(program) or program == "black" and b"BLACK" not in (
                        subprocess.run([program, "--version"], capture_output=True).stdout):
                    self.skipTest(f"{program} is not on PATH")
                self.check_every_command(checker, spec)

    def test_spot_letters_may_be_disjunctions(self):
        _, answer = self.replay("spot", "1; cycle{(p0 & !p1) | (!p0 & p1)}\n", "X G(a xor b)")
        self.assertEqual(answer["result"], "sat")

    def test_nusmv_loops_at_the_first_marker_and_drops_the_last_state(self):
        trace = """-- specification x  is false
            -- Loop starts here
            -> State: 1.1 <-
              p0 = FALSE
            -> State: 1.2 <-
              p0 = TRUE
            -- Loop starts here
            -> State: 1.3 <-
              p0 = FALSE
            -> State: 1.4 <-
            """
        self.assertEqual(self.replay("nusmv", trace, "G F a")[1]["model"],
                         {"prefix": [], "cycle": [[], ["a"], []]})

    def test_black_may_choose_no_loop(self):
        output = '{"result": "SAT", "model": {"size": 1, "loop": 1, "states": [{"p0": "true"}]}}'
        self.assertEqual(self.replay("black", output, "a")[1]["model"]["prefix"], [["a"]])

    def test_aalta_never_gets_a_line_that_it_would_cut(self):
        install(self.folder, "aalta", "echo unsat")
        formula = " | ".join(f"v{i}" for i in range(12000))
        code, answer = run_json("sat", "-", "--checker", "aalta", stdin=formula, env=self.env)
        self.assertEqual((code, answer["result"]), (3, "unknown"))
        self.assertIn("at most 99999 bytes", answer["stopped"])

    def assert_unknown(self, outcome, checker, cause):
        code, answer = outcome
        self.assertEqual((code, answer["result"]), (3, "unknown"))
        self.assertIn(checker, answer["stopped"])
        self.assertIn(cause, answer["stopped"])

    def test_trouble_is_never_a_verdict(self):
        for checker in PROGRAMS:
            for script, cause in (("kill -SEGV $$", "crashed"), ("true", "unreadable"),
                                  ("echo not unsat", "unreadable"),
                                  ("echo; echo unsat; echo oh >&2; exit 1", "exit code 1: oh")):
                with self.subTest(checker=checker, script=script):
                    outcome = self.ask(checker, script, "sat", "-f", "a")
                    self.assert_unknown(outcome, checker, cause)

    def test_bad_traces_are_never_a_verdict(self):
        for checker, output, cause in (
                ("spot", "cycle{!p0}\n", "not a model"), ("spot", "cycle{p1}\n", "'p1'"),
                ("spot", "cycle{}\n", "no cycle"), ("spot", "cycle{X p0}\n", "a letter"),
                ("nusmv", "-- specification x is false\n", "no cycle"),
                ("nusmv", "-- no counterexample found with bound 10\n", "unreadable"),
                ("black", '{"result": "UNKNOWN"}', "gave up"),
                ("black", '{"result": "SAT"}', "unreadable"), ("black", "[" * 9999, "deeply"),
                ("black", '{"result": "SAT", "model": {"loop": 5, "states": []}}', "no cycle"),
                ("aalta", "sat\n", "unreadable"), ("aalta", "sat\n{p0,}\n)^w\n", "no cycle")):
            with self.subTest(output[:50]):
                self.assert_unknown(self.replay(checker, output, "a"), checker, cause)

    def test_a_failing_checker_leaves_a_true_partial_answer(self):
        code, answer = self.ask("spot", "exit 9", *SPEC)
        self.assertEqual((code, answer["status"]), (3, "independent"))
        self.assertEqual(blocks(answer), [["Grant", "a'", "next"]])

    def test_a_hang_and_a_flood_are_stopped(self):
        self.assert_unknown(self.ask("spot", "sleep 1000", "sat", "-f", "a", "--timeout", 1),
                            "spot", "time limit")
        self.assert_unknown(self.ask("spot", "yes", "sat", "-f", "a"), "spot", "too much")

    @unittest.skipIf(SANITIZED, "the sanitizer itself takes more than the limit")
    def test_the_memory_of_a_grandchild_counts(self):
        script = f"{sys.executable} -c 'import time; x = b\"x\" * (300 << 20); time.sleep(99)'; :"
        self.assert_unknown(self.ask("spot", script, "sat", "-f", "a", "--memory-limit", 100),
                            "spot", "memory limit")

    def test_the_program_inherits_neither_our_blocked_signal_nor_our_allocation_limit(self):
        script = "echo $(ulimit -d) >&2; kill -INT $$"
        usual = subprocess.check_output("ulimit -Hd", shell=True, text=True).strip()
        self.assert_unknown(self.ask("spot", script, "sat", "-f", "a"), "spot",
                            f"'Interrupt': {usual}")

    def test_no_descendant_outlives_us(self):
        record = self.folder / "pids"
        install(self.folder, "aalta", f"setsid sleep 1000 & echo $$ $! $PWD > {record}; wait")
        for ending in (signal.SIGKILL, signal.SIGTERM, signal.SIGINT):
            with self.subTest(ending):
                record.write_text("")
                with subprocess.Popen([PROGRAM, "sat", "-f", "a", "--checker", "aalta"],
                                      env=self.env, stdout=subprocess.DEVNULL) as ours:
                    started = eventually(lambda: record.read_text().endswith("\n"))
                    ours.send_signal(ending)
                self.assertTrue(started)
                self.assertEqual(ours.returncode, 3 if ending == signal.SIGINT else -ending)
                *pids, scratch = record.read_text().split(maxsplit=2)
                self.assertTrue(eventually(lambda: not any(map(is_running, pids))))
                self.assertTrue(eventually(lambda: not Path(scratch.strip()).exists()))

    def test_a_missing_program_is_named(self):
        for checker, program in PROGRAMS.items():
            done = run(*SPEC, "--checker", checker, env={**self.env, "PATH": str(self.folder)})
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(f"'{program}', which is not on PATH", done.stderr)
