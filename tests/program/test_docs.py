"""Runs every command that README.md and docs/ show in a console block, and compares its output.

A line `...` in the output shown stands for any number of lines. With LTLSPLIT_UPDATE_DOCS=1,
outputs that no longer match are rewritten; read the diff, and the prose around it.
"""
import difflib
import os
import re
import shutil
import subprocess
import tempfile
import unittest
from pathlib import Path

from program import PROGRAM, ROOT, blocks, run_json

UPDATE = os.environ.get("LTLSPLIT_UPDATE_DOCS") == "1"
BLOCK = re.compile(r"^```console\n(.*?)^```$", re.MULTILINE | re.DOTALL)
COMMAND = re.compile(r"^\$ ((?:.*\\\n)*.*)\n", re.MULTILINE)


def matches(shown, actual):
    pattern = "".join(r"(?:.*\n)*?" if line == "..." else re.escape(line) + r"\n" for line in shown)
    return re.fullmatch(pattern, "".join(line + "\n" for line in actual)) is not None


def updated(shown, actual):
    """The actual lines, still with `...` wherever that stood for some."""
    lines = []
    matcher = difflib.SequenceMatcher(None, shown, actual, autojunk=False)
    for _, i, j, k, m in matcher.get_opcodes():
        old, new = shown[i:j], actual[k:m]
        if "..." in old:
            before = old.index("...")
            after = old[::-1].index("...")
            if len(new) > before + after:
                new = new[:before] + ["..."] + new[len(new) - after:]
        lines += new
    return lines


def output_lines(text):
    lines = [line.rstrip() for line in text.splitlines()]
    while lines and not lines[-1]:
        lines.pop()
    return lines


class Shell:
    """A folder with a copy of examples/, and the built program first on PATH."""

    def __init__(self, folder):
        self.work = Path(folder, "work")
        shutil.copytree(ROOT / "examples", self.work / "examples")
        Path(folder, "ltlsplit").symlink_to(Path(PROGRAM).resolve())
        self.environment = {**os.environ, "PATH": folder + os.pathsep + os.environ["PATH"]}

    def run(self, command):
        done = subprocess.run(["bash", "-c", command], cwd=self.work, env=self.environment,
                              stdin=subprocess.DEVNULL, stdout=subprocess.PIPE,
                              stderr=subprocess.STDOUT, encoding="utf-8", timeout=300)
        return output_lines(done.stdout)


def documents():
    return [*ROOT.glob("README.md"), *sorted(ROOT.glob("docs/**/*.md"))]


class Docs(unittest.TestCase):
    def check_block(self, path, block, shell):
        """The block as it should be."""
        lead, *pieces = COMMAND.split(block)
        self.assertEqual(lead, "", f"{path}: a console block starts with '$ '")
        text = ""
        for command, output in zip(pieces[::2], pieces[1::2]):
            shown, actual = output_lines(output), shell.run(command)
            self.commands += 1
            if not matches(shown, actual):
                wanted = updated(shown, actual)
                output = "".join(line + "\n" for line in wanted)
                with self.subTest(document=str(path.relative_to(ROOT)), command=command):
                    self.assertTrue(UPDATE, "\n" + "\n".join(difflib.unified_diff(
                        shown, wanted, "shown", "actual", lineterm="")))
            text += f"$ {command}\n{output}"
        return f"```console\n{text}```"

    def test_every_command_prints_what_is_shown(self):
        self.commands = 0
        for path in documents():
            text = path.read_text(encoding="utf-8")
            with tempfile.TemporaryDirectory() as folder:
                shell = Shell(folder)
                fresh = BLOCK.sub(lambda block: self.check_block(path, block[1], shell), text)
            if UPDATE and fresh != text:
                path.write_text(fresh, encoding="utf-8")
        self.assertGreater(self.commands, 0)

    def test_every_link_to_a_file_leads_somewhere(self):
        for path in [*documents(), ROOT / "examples" / "README.md"]:
            prose = re.sub(r"```.*?```|`[^`\n]*`", "", path.read_text(encoding="utf-8"), flags=re.S)
            for target in re.findall(r"\]\(([^):#]+)(?:#[^)]*)?\)", prose):
                with self.subTest(document=path.name, target=target):
                    file = (path.parent / target).resolve()
                    self.assertTrue(file.exists() or file == ROOT / "build" / "playground.html")

    def test_the_examples_have_the_partitions_that_their_table_gives(self):
        table = (ROOT / "examples" / "README.md").read_text(encoding="utf-8")
        rows = re.findall(r"^\| `(.*\.\w+)` \|.*\| (.*) \|$", table, re.MULTILINE)
        self.assertEqual(len(rows), 11)
        for name, partition in rows:
            _, answer = run_json(ROOT / "examples" / name)
            found = " ".join("{" + ", ".join(block) + "}" for block in blocks(answer))
            self.assertEqual(found if answer["status"] == "minimal" else answer["status"],
                             partition, name)

    def test_dots_stand_for_lines_and_nothing_else_is_loose(self):
        self.assertTrue(matches(["a", "...", "d"], ["a", "b", "c", "d"]))
        self.assertFalse(matches(["a", "...", "c"], ["a", "b", "c", "d"]))
        self.assertFalse(matches(["a."], ["ab"]))
        self.assertFalse(matches([], ["a"]))
        self.assertEqual(updated(["a", "...", "d"], ["a", "b", "c", "e"]), ["a", "...", "e"])
