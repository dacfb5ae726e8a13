"""From the JSON of the command line to the results."""
from collections.abc import Mapping
from typing import Any

from ._formula import Formula
from ._lasso import Lasso, unpack_join, unpack_lasso
from ._results import (Block, Bond, Certificate, Decomposition, Dependence, Independence, Part,
                       Requirement, Status)
from ._specification import Specification

Data = Mapping[str, Any]


def common(data: Data) -> dict[str, Any]:
    """The fields that all answers have."""
    fields = {key: data[key] for key in ("text", "html", "stopped", "warnings") if key in data}
    return {**fields, "certificate": Certificate(**data.get("certificate", {}))}


def optional_lasso(data: Data, key: str) -> Lasso | None:
    return unpack_lasso(data[key], data.get("variables", ())) if key in data else None


def dependence(data: Data, inputs: list[str], outputs: list[str]) -> Dependence:
    left, right = (unpack_lasso(data[key], inputs + outputs) for key in ("left", "right"))
    return Dependence(data["set"], left, right, unpack_join(data, inputs, outputs))


def independence(data: Data, spec: Specification) -> Independence:
    result = Independence.Result(data["result"])
    if result is not Independence.Result.DEPENDENT:
        return Independence(result, **common(data))
    traces = dependence(data, spec.inputs, spec.outputs)
    return Independence(result, traces.left, traces.right, traces.join, **common(data))


def _requirement(data: Data) -> Requirement:
    return Requirement(Formula(data["formula"]), data["file"], data["line"], "assumption" in data)


def core(data: Data) -> list[Requirement]:
    return [_requirement(entry) for entry in data.get("core", data.get("contradiction", []))]


def _bond(data: Data, spec: Specification) -> Bond:
    broken, *assumed = map(_requirement, [data, *data.get("assumptions", [])])
    used = {name for entry in (broken, *assumed) for name in entry.formula.variables}
    inputs, outputs = ([name for name in side if name in used]
                       for side in (spec.inputs, spec.outputs))
    return Bond(broken, assumed, dependence(data, inputs, outputs))


def decomposition(data: Data, spec: Specification) -> Decomposition:
    blocks = [Block(block["outputs"], block["minimal"],
                    [_bond(bond, spec) for bond in block.get("why", [])])
              for block in data["blocks"]]
    links = [dependence(link, spec.inputs, spec.outputs) for link in data.get("links", [])]
    return Decomposition(Status(data["status"]), blocks, links, data.get("stats", {}), core(data),
                         **common(data))


def part(data: Data) -> Part:
    merged = data.get("merged", [])
    return Part(data["inputs"], data["outputs"], Formula(data["formula"]),
                [block["outputs"] for block in merged],
                [block["automaton"] for block in merged if "automaton" in block])
