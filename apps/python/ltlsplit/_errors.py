"""The exceptions. The C++ code raises them by name."""
import re

# The layers below name the options of the command line.
_KEYWORDS = {
    "--ins": "inputs", "--outs": "outputs", "--part-file": "part_file", "--param": "parameters",
    "--syntax": "syntax", "--algorithm": "algorithm", "--engine": "engine", "--checker": "checker",
    "--choose": "choose", "--trace": "traces", "--rename": "rename", "--out-dir": "out_dir",
    "--force": "force", "--placeholders": "placeholders", "--to": "to", "--blocks": "blocks",
    "--inputs": "inputs", "--outputs": "outputs", "--size": "size", "--operators": "operators",
}


class Error(ValueError):
    """Bad input or bad options. The message gives the place, where there is one, and the cause."""

    __module__ = "ltlsplit"

    def __str__(self) -> str:
        message = super().__str__()
        options = dict.fromkeys(re.findall(r"--[a-z-]+", message))
        hints = [f"{option} is {_KEYWORDS[option]}=" for option in options if option in _KEYWORDS]
        return f"{message} (in Python, {', '.join(hints)})" if hints else message


class CheckFailed(Exception):
    """A result failed its check: a bug in ltlsplit, or in the model checker that you gave it."""

    __module__ = "ltlsplit"


class Undecided(Exception):
    """A limit stopped work that has no partial result, or "unknown" was used as true or false."""

    __module__ = "ltlsplit"
