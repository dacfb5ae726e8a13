"""The command line itself: answers, exit codes, messages and limits."""
import contextlib
import json
import os
import pty
import select
import shlex
import signal
import subprocess
import tempfile
import unittest
from pathlib import Path

from program import PROGRAM, SANITIZED, blocks, run, run_json

TWO_BLOCKS = ["-f", "G((p -> X(t | v)) & (!p -> X(w | x)))", "--ins", "p"]
EVENTUALLY = ["-f", "F(p -> X(a & b))", "--ins", "p"]


def endless():
    """`G z`, and a 40-bit counter whose only model is too long for anyone."""
    bits = [f"c{i}" for i in range(40)]
    rules = [f"!{c} & G(X {c} <-> ({c} xor ({' & '.join(bits[:i]) or 'true'})))"
             for i, c in enumerate(bits)]
    return " & ".join(["G z", *rules])


def on_a_terminal(*arguments):
    """All that the program shows there."""
    screen, terminal = pty.openpty()
    with subprocess.Popen([PROGRAM, *arguments], stdout=terminal, stderr=terminal):
        os.close(terminal)
        shown = b""
        with contextlib.suppress(OSError):  # which is how a terminal says that it is closed
            while chunk := os.read(screen, 4096):
                shown += chunk
    os.close(screen)
    return shown.decode()


class Answers(unittest.TestCase):
    def test_decompose_is_the_default_command(self):
        code, answer = run_json(*TWO_BLOCKS)
        self.assertEqual((code, answer["status"]), (0, "minimal"))
        self.assertEqual((answer["inputs"], answer["outputs"]), (["p"], ["t", "v", "w", "x"]))
        self.assertEqual(blocks(answer), [["t", "v"], ["w", "x"]])

    def test_blocks_follow_the_output_list_and_keep_unused_outputs(self):
        _, answer = run_json(*TWO_BLOCKS, "--outs", "x,unused,v,w,t")
        self.assertEqual(blocks(answer), [["x", "w"], ["unused"], ["v", "t"]])

    def test_dc_splits_but_claims_no_minimality(self):
        code, answer = run_json("-f", "G(p -> X(a & b))", "--ins", "p", "--algorithm", "dc")
        self.assertEqual((code, answer["status"]), (0, "independent"))
        self.assertEqual(blocks(answer), [["a"], ["b"]])

    def test_unsatisfiable_is_no_decomposition(self):
        done = run("-f", "G(a | b) & F(!a & !b)", "--ins=")
        self.assertEqual(done.returncode, 1)
        self.assertTrue(done.stdout.startswith("Unsatisfiable"))

    def test_contract(self):
        _, answer = run_json("--assume", "G !p", "--guarantee", "G(p -> a | b)", "--ins", "p")
        self.assertEqual(blocks(answer), [["a"], ["b"]])

    def test_dependence_is_three_traces_with_the_failing_step(self):
        done = run("independent", *EVENTUALLY, "--set", "a")
        self.assertEqual(done.returncode, 1)
        for row in ("left", "right", "join", "cycle", "fails"):
            self.assertRegex(done.stdout, f"\n  {row} ")

    def test_traces_behind_the_links_are_models_and_a_join(self):
        _, answer = run_json(*EVENTUALLY, "--traces")
        (link,) = answer["links"]
        self.assertEqual(sorted(link["set"] + link["linked"]), ["a", "b"])
        for key, expected in (("left", "model"), ("right", "model"), ("join", "not-model")):
            prefix, cycle = ([" & ".join(step) or "1" for step in link[key][part]]
                             for part in ("prefix", "cycle"))
            word = "; ".join([*prefix, "cycle{" + "; ".join(cycle) + "}"])
            self.assertEqual(run_json("eval", *EVENTUALLY, "--word", word)[1]["result"], expected)

    def test_stats_count_the_queries_of_the_paper(self):
        _, answer = run_json(*EVENTUALLY, "--engine", "reference", "--stats")
        self.assertEqual(list(answer["stats"]), ["tableau"])
        self.assertEqual(answer["stats"]["tableau"]["queries"], 4)
        _, answer = run_json(*EVENTUALLY, "--stats")
        self.assertEqual(list(answer["stats"]), ["syntax", "lassos", "tableau"])

    def test_verify(self):
        for engine in ("fast", "reference"):
            for partition, expected in (("w,x;t,v", (0, "minimal")),
                                        ("t,v,w,x", (1, "not-minimal")),
                                        ("t,w;v,x", (1, "dependent"))):
                code, answer = run_json("verify", *TWO_BLOCKS, "--partition", partition,
                                        "--engine", engine)
                self.assertEqual((code, answer["result"]), expected)

    def test_sat(self):
        self.assertEqual(run_json("sat", "-f", "a & X G !a"),
                         (0, {"result": "sat", "model": {"prefix": [["a"]], "cycle": [[]]}}))
        self.assertEqual(run_json("sat", "-f", "G a & F !a"), (1, {"result": "unsat"}))

    def test_several_come_in_order_with_the_highest_code(self):
        for jobs in (1, 3):
            done = run("sat", "-F", "-", "--json", "--jobs", jobs, stdin="a\na &\na & !a\n")
            lines = [json.loads(line) for line in done.stdout.splitlines()]
            self.assertEqual([line.get("result") for line in lines], ["sat", None, "unsat"])
            self.assertIn("<stdin>:2:", lines[1]["error"])
            self.assertEqual(done.returncode, 2)

    def test_a_name_cannot_steer_the_terminal(self):
        done = run("-f", 'G("a\x1b[2J" | b)', "--ins=", "--traces")
        self.assertNotIn("\x1b", done.stdout + done.stderr)

    def test_no_command_passes_a_control_to_a_terminal(self):
        name, path = "a\u200f", "x\u009b\u202e.ltl"
        spec = ["-f", f'G("{name}" | b)', "--ins="]
        for arguments in (
                [*spec, "--traces"], [*spec, "--json"], [*spec, path], ["explain", *spec],
                ["explain", *spec, "--tableau"], ["split", *spec], ["sat", *spec],
                ["translate", *spec], ["convert", *spec, *spec],
                ["convert", *spec, "--to", "tlsf", "--rename"],
                ["convert", *spec, "-o", "/dev/stdout"], [*spec, "--engine", name]):
            with self.subTest(arguments):
                shown = on_a_terminal(*arguments)
                self.assertIn("a\\u200f", shown)
                self.assertNotRegex(shown, "[\u009b\u200f\u202e]")
        self.assertIn("x\\x9b", on_a_terminal(b"x\x9b.ltl"))
        # A program that reads the output gets the name itself.
        self.assertIn(name, run("convert", *spec).stdout)
        self.assertEqual(run_json(*spec)[1]["outputs"], [name, "b"])


class Usage(unittest.TestCase):
    def test_mistakes_name_their_cause(self):
        for arguments, expected in (
                (["decompse", "x.ltl"], "did you mean 'decompose'?"),
                ([*TWO_BLOCKS, "--timout", "3"], "did you mean '--timeout'?"),
                ([*TWO_BLOCKS, "--timeout"], "--timeout needs a value"),
                ([*TWO_BLOCKS, "--timeout", "1", "--timeout", "2"], "only once"),
                ([*TWO_BLOCKS, "--timeout", "soon"], "positive number of seconds"),
                ([*TWO_BLOCKS, "--jobs", "0"], "at least 1"),
                ([*TWO_BLOCKS, "--engine", "slow"], "one of fast, reference"),
                ([*TWO_BLOCKS, "--engine", "reference", "--algorithm", "auto"], "--algorithm ndc"),
                ([*TWO_BLOCKS, "--outs", "p"], "'p'"),
                (["-f", "G(a &", "--ins="], "-f:1:6"),
                (["missing.ltl"], "missing.ltl: No such file"),
                (["-"], "<stdin>"),
                (["independent", *TWO_BLOCKS], "--set"),
                (["independent", *TWO_BLOCKS, "--set", "y"], "'y'"),
                (["verify", *TWO_BLOCKS, "--partition", "t,v"], "leaves out {w, x}"),
                (["verify", *TWO_BLOCKS, "--partition", "t,v;v,w,x"], "{v} in two blocks")):
            with self.subTest(arguments):
                done = run(*arguments)
                self.assertEqual((done.returncode, done.stdout), (2, ""))
                self.assertIn(expected, done.stderr)

    def test_the_example_in_each_help_works(self):
        listing = run("--help").stdout.split("Commands:\n")[1].split("\n\n")[0]
        commands = [line.split()[0] for line in listing.splitlines() if line[2] != " "]
        self.assertEqual(len(commands), 14)
        path = f"{Path(PROGRAM).parent}{os.pathsep}{os.environ['PATH']}"
        for command in commands:
            example = run(command, "--help").stdout.split("Example:\n")[1].split("\n\n")[0]
            with self.subTest(command), tempfile.TemporaryDirectory() as folder:
                self.assertIn(f"ltlsplit {command}", example)
                if command != "lemmas":  # which has its own, shorter test
                    done = subprocess.run(example, shell=True, cwd=folder, capture_output=True,
                                          env={**os.environ, "PATH": path})
                    self.assertIn(done.returncode, (0, 1), done.stderr)

    def test_files_may_look_like_commands_and_options(self):
        with tempfile.TemporaryDirectory() as folder:
            for name in ("sat", "--json", "++"):
                Path(folder, name).write_text("a")
            done = run("convert", "--to=spot", "-f", "b", "sat", "++", "--", "--json", cwd=folder)
        self.assertEqual((done.returncode, done.stdout), (0, "b\na\na\na\n"))

    def test_numbers_are_decimal_and_never_wrap(self):
        self.assertEqual(len(run("generate", "--trials", "010", "--json").stdout.splitlines()), 10)
        self.assertEqual(run(*TWO_BLOCKS, "--memory-limit", 2**64 - 1).returncode, 0)
        for number in (2**64, -1, "0x10", ""):
            self.assertEqual(run(*TWO_BLOCKS, "--jobs", number).returncode, 2)

    def test_help_as_a_word(self):
        self.assertEqual(run("help", "sat").stdout, run("sat", "--help").stdout)

    def test_version(self):
        self.assertRegex(run("--version").stdout, r"^ltlsplit \d+\.\d+\.\d+\n$")

    def test_completion_offers_commands_options_and_values(self):
        script = shlex.quote(str(Path(PROGRAM).with_name("ltlsplit.bash")))
        for words, expected in ((["ver"], "verify"), (["sat", "--eng"], "--engine"),
                                (["--algorithm", ""], "auto ndc dc"), (["sat", "x"], "")):
            line = ["ltlsplit", *words]
            call = (f"source {script}; COMP_WORDS=({shlex.join(line)}); COMP_CWORD={len(words)};"
                    f"_ltlsplit ltlsplit {shlex.join(line[:-3:-1])}; echo ${{COMPREPLY[*]}}")
            self.assertEqual(subprocess.check_output(["bash", "-c", call], text=True).strip(),
                             expected)

    def test_a_full_disk_is_reported(self):
        with open("/dev/full", "w") as full:
            done = subprocess.run([PROGRAM, *TWO_BLOCKS], stdout=full, stderr=subprocess.PIPE)
        self.assertEqual(done.returncode, 2)
        self.assertIn(b"No space left", done.stderr)

    def test_a_closed_pipe_ends_quietly(self):
        reading, writing = os.pipe()
        os.close(reading)
        done = subprocess.run([PROGRAM, *TWO_BLOCKS], stdout=writing, stderr=subprocess.PIPE)
        os.close(writing)
        self.assertEqual((done.returncode, done.stderr), (-signal.SIGPIPE, b""))


class Limits(unittest.TestCase):
    def test_a_timeout_gives_what_is_proved(self):
        code, answer = run_json("-f", endless(), "--ins=", "--timeout", 2)
        self.assertEqual((code, answer["status"]), (3, "independent"))
        self.assertEqual(answer["stopped"], "the time limit was reached")
        self.assertEqual(answer["blocks"][0],
                         {"outputs": ["z"], "minimal": True, "proof": "syntax"})

    def test_a_timeout_is_no_verdict(self):
        for engine in ("fast", "reference"):
            code, answer = run_json("sat", "-f", endless(), "--timeout", 0.5, "--engine", engine)
            self.assertEqual((code, answer["result"]), (3, "unknown"))

    @unittest.skipIf(SANITIZED, "the sanitizer's own memory would reach the limit")
    def test_one_blow_up_does_not_touch_the_others(self):
        done = run("sat", "-f", endless(), "-f", "G a", "--memory-limit", 30, "--json")
        first, second = map(json.loads, done.stdout.splitlines())
        self.assertEqual(first, {"result": "unknown", "stopped": "the memory limit was reached"})
        self.assertEqual((second["result"], done.returncode), ("sat", 3))

    def test_a_timeout_ends_a_wait_for_input(self):
        with subprocess.Popen([PROGRAM, "-", "--timeout", "0.1"], stdin=subprocess.PIPE,
                              stderr=subprocess.DEVNULL) as process:
            self.assertEqual(process.wait(60), 3)

    def test_a_terminal_shows_progress_and_ctrl_c_gives_what_is_proved(self):
        screen, terminal = pty.openpty()
        command = [PROGRAM, "-f", endless(), "--ins=", "--json"]
        with subprocess.Popen(command, stdout=subprocess.PIPE, stderr=terminal) as process:
            shown = b""
            while b" left, " not in shown and select.select([screen], [], [], 60)[0]:
                shown += os.read(screen, 200)
            process.send_signal(signal.SIGINT)
            answer = json.loads(process.communicate(timeout=60)[0])
        os.close(screen)
        os.close(terminal)
        self.assertRegex(shown, rb"\d+ blocks? settled, \d+ outputs left, ")
        self.assertEqual((process.returncode, answer["stopped"]), (3, "interrupted"))
