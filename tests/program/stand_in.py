"""Stand-ins for outside tools: `stand_in.py ROLE [ARGUMENTS]`.

They ask ltlsplit for the answer and print it as the real tool would, traps included.
"""
import json
import re
import shlex
import subprocess
import sys
from pathlib import Path

from program import PROGRAM

PROGRAMS = {"spot": "ltl2tgba", "nusmv": "NuSMV", "black": "black", "aalta": "aalta"}


def command(role):
    return shlex.join([sys.executable, "-BS", str(Path(__file__).resolve()), role])


def install(folder, name, script):
    path = Path(folder) / name
    path.write_text(f"#!/bin/sh\n{script}\n")
    path.chmod(0o755)


def solve(formula, syntax):
    """The variables, the prefix and the cycle; None without a model."""
    words = set(re.findall(r"[a-zA-Z_]\w*", formula))
    names = sorted(word for word in words if re.fullmatch(r"p\d+", word))
    assert words - set(names) <= {*"XFGURVWM", "xor", "true", "false", "True", "False", "TRUE",
                                  "FALSE"}
    done = subprocess.run([PROGRAM, "sat", "-", "--json", "--syntax", syntax], input=formula,
                          capture_output=True, text=True)
    answer = json.loads(done.stdout)
    if answer["result"] == "unsat":
        return None
    return names, answer["model"]["prefix"], answer["model"]["cycle"]


def spot(arguments):
    assert "--stats=%w" in arguments and arguments[-2:] == ["-F", "-"]
    model = solve(sys.stdin.readline(), "spot")
    if not model:
        return print()
    _, prefix, cycle = model
    prefix, cycle = ([" & ".join(state) or "1" for state in part] for part in (prefix, cycle))
    print("; ".join([*prefix, "cycle{" + "; ".join(cycle) + "}"]))


def nusmv(arguments):
    declarations, claim = Path(arguments[-1]).read_text().split("LTLSPEC")
    assert declarations.startswith("MODULE main") and not re.search(r"\b[RWM]\b", claim)
    assert set(re.findall(r"p\d+", claim)) == set(re.findall(r"(p\d+) : boolean;", declarations))
    model = solve(f"!({claim})", "nusmv")
    print(f"*** This is a stand-in\n-- specification {claim.strip()}  is {str(not model).lower()}")
    if not model:
        return
    names, prefix, cycle = model
    states = prefix + cycle + cycle[:1]
    for step, state in enumerate(states):
        if step == len(prefix):
            print("  -- Loop starts here")
        print(f"  -> State: 1.{step + 1} <-")
        for name in names:
            if step == 0 or (name in state) != (name in states[step - 1]):
                print(f"    {name} = {str(name in state).upper()}")


def black(arguments):
    formula = sys.stdin.read()
    assert arguments == ["solve", "-m", "-o", "json", "-"] and not re.search("[WM]", formula)
    model = solve(formula, "black")
    answer = {"result": "SAT" if model else "UNSAT", "k": 1}
    if model:
        names, prefix, cycle = model
        states = [{name: "true" if name in state else "undef" for name in reversed(names)}
                  for state in prefix + cycle]
        answer["model"] = {"size": len(states), "loop": len(prefix), "states": states}
    print(json.dumps(answer, indent=4))


def aalta(arguments):
    assert arguments == ["-e"]
    Path("cnf.dimacs").write_text("p cnf 0 0\n")
    model = solve(sys.stdin.readline(), "aalta")
    print("please input the formula:\n" + ("sat" if model else "unsat"))
    if model:
        names, *parts = model
        for part, ending in zip(parts, ("(", ")^w")):
            for state in part:
                literals = [name if name in state else f"(! {name})" for name in names]
                print("{" + ",".join(literals or ["true"]) + ",}")
            print(ending)


def decomposer(arguments):
    """Right, or with the blocks merged or split, and maybe with another status."""
    spec = json.loads(sys.stdin.readline())
    if arguments:
        how, status = arguments
        sets = [spec["outputs"]] if how == "merge" else [[name] for name in spec["outputs"]]
        blocks = [{"outputs": names, "minimal": status == "minimal"} for names in sets]
        return print(json.dumps({"status": status, "blocks": blocks}))
    sys.exit(subprocess.run([PROGRAM, "--json", "-f", spec["formula"],
                             "--outs", ",".join(spec["outputs"])]).returncode)


if __name__ == "__main__":
    {role.__name__: role for role in (spot, nusmv, black, aalta, decomposer)}[sys.argv[1]](
        sys.argv[2:])
