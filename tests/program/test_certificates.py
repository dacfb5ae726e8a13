"""--certificate and --certify, with ltlsplit-check as the judge."""
import json
import subprocess

from program import PROGRAM, InFolder, blocks, run, run_json
from stand_in import install
from test_commands import endless

SPEC = ["-f", "G c & G(a <-> p) & G(a xor b) & F(d & e)", "--ins", "p"]
BLOCKS = [["c"], ["a"], ["b"], ["d", "e"]]


class Certificates(InFolder):
    def verdict(self, specification, certificate):
        (self.folder / "spec.json").write_text(json.dumps(specification))
        done = subprocess.run([PROGRAM + "-check", self.folder / "spec.json", "-", "--json"],
                              input=certificate, capture_output=True, text=True)
        verdict = json.loads(done.stdout)
        self.assertEqual((done.returncode, verdict.pop("result")), (0, "accepted"), verdict)
        return verdict

    def ask(self, command, spec, *options):
        """The exit code, the answer, and what its certificate proves."""
        proof = self.folder / "proof"
        code, answer = run_json(command, *spec, *options, "--certificate", proof, "--certify")
        self.assertIs(answer.pop("certified"), True)
        if "--timeout" not in options:
            self.assertEqual((code, answer), run_json(command, *spec, *options))
        return code, answer, self.verdict(run_json("convert", *spec)[1], proof.read_text())

    def test_every_method_gets_the_finest_partition_certified(self):
        for method in ([], ["--algorithm", "ndc"], ["--engine", "reference"]):
            with self.subTest(method):
                code, _, verdict = self.ask("decompose", SPEC, *method)
                self.assertEqual((code, verdict), (0, {"claim": "minimal", "blocks": BLOCKS}))

    def test_the_sets_of_dc_are_independent(self):
        _, answer, verdict = self.ask("decompose", SPEC, "--algorithm", "dc")
        self.assertEqual(verdict["claim"], "independent")
        for region in verdict["blocks"]:
            self.assertTrue(any(set(region) <= set(block) for block in blocks(answer)), region)

    def test_satisfiability(self):
        self.assertEqual(self.ask("sat", ["-f", "G F a & G F !a"])[::2], (0, {"claim": "sat"}))
        never = ["-f", "G F a & G(a -> X G !a)", "--ins="]
        for command, *options in (["sat"], ["sat", "--engine", "reference"], ["decompose"],
                                  ["split"]):
            self.assertEqual(self.ask(command, never, *options)[::2], (1, {"claim": "unsat"}))

    def test_one_set(self):
        code, _, verdict = self.ask("independent", SPEC, "--set", "a,c")
        self.assertEqual((code, verdict), (0, {"claim": "independent", "blocks": BLOCKS}))
        code, _, verdict = self.ask("independent", SPEC, "--set", "e,a")
        self.assertEqual((code, verdict), (1, {"claim": "dependent", "set": ["a", "e"]}))

    def test_a_given_partition(self):
        for partition, code, verdict in (
                ("a;b;c;d,e", 0, {"claim": "minimal", "blocks": BLOCKS}),
                ("a,b;c,d,e", 1, {"claim": "independent", "blocks": BLOCKS}),
                ("a,b,c,d;e", 1, {"claim": "dependent", "set": ["c", "a", "b", "d"]})):
            for method in ([], ["--engine", "reference"]):
                with self.subTest(partition=partition, method=method):
                    asked = self.ask("verify", SPEC, "--partition", partition, *method)
                    self.assertEqual(asked[::2], (code, verdict))

    def test_the_parts_of_a_split(self):
        _, answer, verdict = self.ask("split", SPEC)
        self.assertEqual(answer["equivalence"], "proof")
        self.assertEqual(verdict, {"claim": "parts",
                                   "parts": [part["formula"] for part in answer["parts"]]})

    def test_names_stay_text(self):
        names = ['a"\\', "Grant", "é ;", "n1"]
        quoted = [json.dumps(name, ensure_ascii=False) for name in names]
        spec = ["-f", f"G({quoted[0]} | {quoted[1]}) & F({quoted[2]} & {quoted[3]})", "--ins="]
        self.assertEqual(self.ask("decompose", spec)[2]["blocks"], [names[:2], names[2:]])
        self.assertEqual(self.ask("split", spec)[2]["claim"], "parts")

    def test_a_run_that_stops_certifies_what_it_printed(self):
        code, answer, verdict = self.ask("decompose", ["-f", endless(), "--ins="], "--timeout", 8)
        self.assertEqual((code, answer["stopped"]), (3, "the time limit was reached"))
        self.assertEqual(verdict, {"claim": "independent", "blocks": blocks(answer)})

    def test_without_a_proof_the_answer_stands_and_the_old_file_too(self):
        install(self.folder, "aalta", "echo unsat")
        proof = self.folder / "proof"
        proof.write_text("old")
        done = run("sat", "-f", endless(), "--checker", "aalta", "--timeout", 2, "--certify",
                   "--certificate", proof, "--json", env=self.env)
        self.assertEqual((done.returncode, json.loads(done.stdout)),
                         (3, {"result": "unsat", "certified": False}))
        self.assertIn("no certificate was written: the time limit was reached", done.stderr)
        self.assertEqual(proof.read_text(), "old")
        self.assertEqual(sorted(path.name for path in self.folder.iterdir()), ["aalta", "proof"])

    def test_a_false_answer_is_exit_code_4(self):
        install(self.folder, "aalta", "echo unsat")
        code, answer = run_json("sat", "-f", "G F a", "--checker", "aalta", "--certify",
                                env=self.env)
        self.assertEqual((code, list(answer)), (4, ["error"]))

    def test_a_file_that_cannot_be_written_does_not_lose_the_answer(self):
        done = run(*SPEC, "--certificate", self.folder / "no" / "proof")
        self.assertEqual((done.returncode, done.stdout), (2, run(*SPEC).stdout))
        self.assertIn("cannot write", done.stderr)

    def test_bad_usage(self):
        path = self.folder / "a.ltl"
        path.write_text("G o")
        part = path.with_suffix(".part")
        part.write_text(".outputs o")
        for arguments, expected in (
                ([path, "--certificate="], "needs the name of a file"),
                ([path, path, "--certificate", "p"], "one specification"),
                ([path, "--certificate", path], "would overwrite"),
                (["-F", path, "--outs", "o", "--certificate", path], "would overwrite"),
                ([path, "--certificate", part], "would overwrite"),
                (["-f", "G o", "--part-file", part, "--certificate", part], "would overwrite")):
            done = run(*arguments)
            self.assertEqual(done.returncode, 2)
            self.assertIn(expected, done.stderr)
        self.assertEqual((path.read_text(), part.read_text()), ("G o", ".outputs o"))

    def test_generate_and_lemmas_certify_and_say_the_same(self):
        arguments = ["generate", "--trials", 1, "--engine", "fast"]
        self.assertEqual(run_json(*arguments, "--certify"),
                         (0, {**run_json(*arguments)[1], "certified": True}))
        for name in ("techniques-agree", "queries-resume", "interrupted-decompose"):
            code, line = run_json("lemmas", "--only", name, "--trials", 30, "--certify")
            self.assertEqual((code, line["result"], line["trials"]), (0, "holds", 30))

    def test_crosscheck_leaves_a_certificate_where_no_trace_can_show_it(self):
        code, answer = run_json("crosscheck", "--solver", "echo sat", "-f", "G a & F !a",
                                "--engine", "fast", "--certify")
        found = answer["disagreements"][0]
        self.assertEqual((code, self.verdict(found["specification"], found["certificate"])),
                         (1, {"claim": "unsat"}))
        one_block = """echo '{"status": "minimal", "blocks": [{"outputs": ["a", "b"]}]}'"""
        arguments = ["crosscheck", "--decomposer", one_block, "-f", "G a & F b", "--ins="]
        found = run_json(*arguments)[1]["disagreements"][0]
        self.assertEqual(self.verdict(found["specification"], found["certificate"]),
                         {"claim": "independent", "blocks": [["a"], ["b"]]})
        self.assertIn("  claim partition\n", run(*arguments).stdout)
