"""Runs ltlsplit-check, which lies beside ltlsplit, on good, damaged and endless files."""
import json
import random
import resource
import subprocess
import unittest
from pathlib import Path

from program import PROGRAM, ROOT, SANITIZED, InFolder, run

CHECKER = Path(PROGRAM).with_name("ltlsplit-check")
SAMPLES = ROOT / "tests" / "check" / "samples"
SPEC, CERTIFICATE = SAMPLES / "v1-partition.json", SAMPLES / "v1-partition.cert"
HEADER = b"ltlsplit certificate 1\n"


def check(*arguments, stdin=b"", **options):
    done = subprocess.run([CHECKER, *arguments], input=stdin, capture_output=True, timeout=300,
                          **options)
    return done.returncode, done.stdout.decode("ascii"), done.stderr.decode("ascii")


def judge(certificate, spec=SPEC, **options):
    code, out, _ = check(spec, "-", "--json", stdin=certificate, **options)
    return code, json.loads(out)


class Check(InFolder):
    def assert_rejected(self, certificate, line, reason=""):
        code, answer = judge(certificate)
        self.assertEqual((code, answer["result"]), (1, "rejected"))
        self.assertRegex(answer["error"], f"^line {line}: .*{reason}")

    def test_each_claim_as_json_and_as_text(self):
        for name, answer, text in [
            ("partition", {"claim": "minimal", "blocks": [["a"], ["b", "c"], ["d"]]},
             "these blocks are independent and minimal\n  {a}\n  {b, c}\n  {d}"),
            ("dependent", {"claim": "dependent", "set": ["a"]}, "this set is dependent\n  {a}"),
            ("parts", {"claim": "parts", "parts": ["G(a <-> b)", "F c"]},
             "the formula is the conjunction of these parts\n  G(a <-> b)\n  F c"),
            ("sat", {"claim": "sat"}, "the formula is satisfiable"),
            ("unsat", {"claim": "unsat"}, "the formula is unsatisfiable"),
        ]:
            spec, certificate = SAMPLES / f"v1-{name}.json", SAMPLES / f"v1-{name}.cert"
            self.assertEqual(judge(certificate.read_bytes(), spec),
                             (0, {"result": "accepted", **answer}))
            self.assertEqual(check("-", certificate, stdin=spec.read_bytes()),
                             (0, f"accepted: {text}\n", ""))

    def test_it_reads_what_convert_prints(self):
        spec = self.folder / "spec.json"
        spec.write_text(run("convert", "--json", "-f", r'"Grant" W "é, \"x\"" xor a.b').stdout)
        self.assertEqual(judge(HEADER + b"claim partition", spec)[1],
                         {"result": "accepted", "claim": "independent",
                          "blocks": [["Grant", 'é, "x"', "a.b"]]})

    def test_names_cannot_drive_the_terminal(self):
        spec = self.folder / "spec.json"
        spec.write_text(json.dumps({"inputs": [], "outputs": ["\x1b[2J", "a}"], "formula": "true"}))
        self.assertEqual(check(spec, "-", stdin=HEADER + b"claim partition")[1],
                         'accepted: these blocks are independent\n  {"\\u001b[2J", "a}"}\n')

    def test_a_file_cut_off_at_any_line_is_rejected(self):
        lines = CERTIFICATE.read_bytes().splitlines(keepends=True)
        for kept in range(len(lines)):
            self.assert_rejected(b"".join(lines[:kept]), kept + 1, "cut off")
            self.assert_rejected(b"".join(lines[:kept]) + lines[kept][:len(lines[kept]) // 2],
                                 f"({kept + 1}|{kept + 2})")

    def test_a_damaged_file_is_rejected_or_proves_something_true(self):
        rng, text, rejected = random.Random(1), CERTIFICATE.read_bytes(), 0
        for _ in range(150):
            at = rng.randrange(len(text))
            code, answer = judge(text[:at] + bytes([rng.choice(b"0123 !\n\0\xff")]) + text[at + 1:])
            if code == 0:
                self.assertEqual(answer["blocks"], [["a"], ["b", "c"], ["d"]])
            else:
                rejected += 1
                self.assertEqual(code, 1)
                self.assertRegex(answer["error"], r"^line \d+: ")
        self.assertGreater(rejected, 100)

    def test_binary_files(self):
        noise = random.Random(2).randbytes(100_000)
        self.assert_rejected(noise, 1, "no certificate")
        self.assert_rejected(HEADER + b"\x1b" + noise, 2, "expected a step")
        self.assertEqual(check("-", CERTIFICATE, stdin=noise)[0], 2)

    def test_endless_files(self):
        self.assertEqual(check(SPEC, "/dev/zero"),
                         (1, "rejected: line 1: the line is longer than the checker's limit\n", ""))
        code, _, error = check("/dev/zero", CERTIFICATE)
        self.assertEqual(code, 2)
        self.assertIn("longer than the checker's limit", error)

    @unittest.skipIf(SANITIZED, "AddressSanitizer needs all of the address space")
    def test_running_out_of_memory_is_no_verdict(self):
        def limit():
            resource.setrlimit(resource.RLIMIT_AS, (64 << 20, 64 << 20))
        self.assertEqual(judge(HEADER + b"#" * (80 << 20), preexec_fn=limit),
                         (2, {"error": "line 2: out of memory"}))

    def test_bad_usage_and_unreadable_files_are_exit_code_2(self):
        undeclared = self.folder / "undeclared.json"
        undeclared.write_text('{"inputs": [], "outputs": [], "formula": "a"}')
        for arguments, reason in [
            ([], "expected SPEC.json and CERTIFICATE"),
            ([SPEC, CERTIFICATE, "--fast"], "unknown option"),
            (["-", "-"], "only one file"),
            ([SPEC, self.folder / "missing"], "No such file"),
            ([self.folder / "missing", CERTIFICATE], "No such file"),
            ([SPEC, self.folder], "Is a directory"),
            ([self.folder, CERTIFICATE], "Is a directory"),
            ([CERTIFICATE, SPEC], "expected one JSON object"),
            ([undeclared, CERTIFICATE], "not declared"),
        ]:
            code, out, error = check(*arguments, "--json")
            self.assertEqual((code, list(json.loads(out))), (2, ["error"]))
            self.assertIn(reason, error)
            self.assertEqual(check(*arguments), (2, "", error))

    def test_help_and_version(self):
        self.assertIn("Exit codes", check("--help")[1])
        self.assertEqual(check("--version")[1].split()[1], run("--version").stdout.split()[1])
