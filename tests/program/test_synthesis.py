"""examples/synthesise.py. The circuit is judged against the original specification."""
import json
import shutil
import subprocess
import sys
import unittest

from program import PROGRAM, ROOT, InFolder, run_json

EXAMPLES = ROOT / "examples"
MOORE = """INFO { TITLE: "" DESCRIPTION: "" SEMANTICS: Moore TARGET: Moore }
MAIN { INPUTS { p; q; } OUTPUTS { a; b; } GUARANTEE { %s } }"""


class Aiger:
    def __init__(self, text):
        header, *lines = text.splitlines()
        sections = []
        for count in map(int, header.split()[2:]):
            sections.append([list(map(int, line.split())) for line in lines[:count]])
            lines = lines[count:]
        self.inputs, self.latches, self.outputs, self.gates = sections
        self.names = dict(line.split(" ", 1) for line in lines)

    def formula(self):
        """Its models are the runs of the circuit."""
        def literal(n):
            return "!" * (n % 2) + (f"wire_{n // 2}" if n > 1 else "false")
        laws = [f"{literal(n)} <-> ({literal(a)} & {literal(b)})" for n, a, b in self.gates]
        laws += [f"X {literal(n)} <-> {literal(then)}" for n, then in self.latches]
        for kind, rows in (("i", self.inputs), ("o", self.outputs)):
            laws += [f"{json.dumps(self.names[f'{kind}{i}'])} <-> {literal(n)}"
                     for i, (n,) in enumerate(rows)]
        start = [literal(n + 1) for n, _ in self.latches]
        return " & ".join([f"G({law})" for law in laws] + start)

    def reads_the_current_inputs(self):
        reading = {n // 2 for n, in self.inputs}
        for n, a, b in self.gates:
            if {a // 2, b // 2} & reading:
                reading.add(n // 2)
        return any(n // 2 in reading for n, in self.outputs)


class Script(InFolder):
    def synthesise(self, *arguments, **variables):
        return subprocess.run([sys.executable, EXAMPLES / "synthesise.py", *map(str, arguments)],
                              capture_output=True, text=True, timeout=300,
                              env={**self.env, "LTLSPLIT": PROGRAM, **variables})

    def controller(self, *arguments):
        done = self.synthesise(*arguments)
        self.assertEqual((done.returncode, done.stderr), (0, ""))
        circuit, spec = Aiger(done.stdout), run_json("convert", *arguments)[1]
        self.assertEqual(list(circuit.names.values()), spec["inputs"] + spec["outputs"])
        runs = circuit.formula()
        self.assertEqual(run_json("sat", "-f", runs)[1]["result"], "sat")
        self.assertEqual(run_json("sat", "-f", f"{runs} & !({spec['formula']})")[1]["result"],
                         "unsat")
        return circuit


class WithoutLtlsynt(Script):
    def test_circuits_are_joined_by_the_names_of_their_inputs(self):
        stand_in = self.folder / "ltlsynt"
        stand_in.write_text("""#!/bin/sh
case $2 in
  *part-1.ltl) printf 'REALIZABLE\\naag 3 2 0 1 1\\n2\\n4\\n7\\n6 2 5\\ni0 q\\ni1 p\\no0 a\\n' ;;
  *part-2.ltl) printf 'REALIZABLE\\naag 2 1 1 1 0\\n2\\n4 3\\n4\\ni0 q\\no0 b\\n' ;;
  *) printf 'REALIZABLE\\naag 0 0 0 0 0\\n' ;;
esac
""")
        stand_in.chmod(0o755)
        self.controller("-f", "G(A <-> (q -> p)) & G(X b <-> !q)", "--ins=p,q", "--outs=A,b,c")

    def test_a_failure_prints_no_circuit(self):
        for done, cause in (
                (self.synthesise("-f", "G o", LTLSYNT=self.folder / "none"), "cannot run ltlsynt"),
                (self.synthesise("-f", "G o", LTLSYNT="false"), "ltlsynt failed on part 1"),
                (self.synthesise("-f", "G (o"), "ltlsplit wrote no parts")):
            self.assertEqual((done.returncode, done.stdout), (2, ""))
            self.assertIn(cause, done.stderr)


@unittest.skipUnless(shutil.which("ltlsynt"), "needs Spot's ltlsynt")
class WithLtlsynt(Script):
    def test_the_examples(self):
        self.controller(EXAMPLES / "greenhouse.tlsf")
        self.controller(EXAMPLES / "orchard.tlsf", "--param", "n=3")

    def test_names_that_ltlsynt_would_change_and_an_unmentioned_output(self):
        self.controller("-f", 'G(Req -> X Ack) & G("a b" <-> req)', "--ins=Req,req,idle",
                        '--outs=Ack,"a b",spare')

    def test_a_moore_machine(self):
        spec = self.folder / "moore.tlsf"
        spec.write_text(MOORE % "G(p -> F a); G(q <-> X b); G F !b || F G q;")
        self.assertFalse(self.controller(spec).reads_the_current_inputs())
        spec.write_text(MOORE % "G(p -> F a); G(q <-> b);")
        self.assertEqual(self.synthesise(spec).returncode, 1)

    def test_one_unrealizable_part_is_enough(self):
        for formula in ("G(p -> F a) & G(b <-> X p)", "G a & F !a & b"):
            done = self.synthesise("-f", formula, "--ins=p")
            self.assertEqual((done.returncode, done.stdout), (1, ""))
            self.assertIn("Unrealizable: part", done.stderr)
