"""Runs the cells of a notebook in IPython, and prints the kinds of rich output that they gave."""
import json
import sys
import warnings
from pathlib import Path

from IPython.core.formatters import FormatterWarning
from IPython.core.interactiveshell import InteractiveShell
from traitlets.config import Config

warnings.simplefilter("error", FormatterWarning)
shell = InteractiveShell.instance(config=Config(HistoryManager={"enabled": False}))
kinds = set()
for cell in json.loads(Path(sys.argv[1]).read_text())["cells"]:
    if cell["cell_type"] == "code":
        done = shell.run_cell("".join(cell["source"]))
        done.raise_error()
        kinds.update(shell.display_formatter.format(done.result)[0])
print(*sorted(kinds))
