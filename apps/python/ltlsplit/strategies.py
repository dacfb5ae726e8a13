"""Hypothesis strategies for formulas, lassos and specifications. They need `hypothesis`.

Everything is drawn from Hypothesis itself, and the simplest draw is the smallest value, so a
counterexample shrinks to few variables and few operators.
"""
from collections.abc import Iterable, Sequence
from functools import reduce
from string import ascii_lowercase

from hypothesis import strategies as st

from ._errors import Error
from ._formula import Formula, Names, Op, iff, implies, names_of, operators_in
from ._lasso import Lasso
from ._native import whole
from ._specification import Specification

__all__ = ["formulas", "lassos", "planted", "specifications", "subsets"]

_INPUTS = "pqrstu"
_OUTPUTS = ascii_lowercase[:15]
# Hypothesis shrinks towards the front.
_OPERATORS = "! & | X F G U -> <-> xor R W M"
_CONNECTIVES = st.sampled_from(["|", "<->", "xor", "->", "U", "&"])
_BEFORE_VARIABLES = st.sampled_from(["", "!", "X", "F", "G"])
_BEFORE_REQUIREMENTS = st.sampled_from(["", "G", "F", "GF", "FG"])


def formulas(variables: Names = ("a", "b", "c"), *, operators: Iterable[Op | str] = _OPERATORS,
             max_size: int = 8) -> st.SearchStrategy[Formula]:
    """Formulas over these variables, with at most `max_size` of these operators.

    There are constants only if `operators` has "true" or "false".
    """
    ops = operators_in(operators)
    leaves = [Formula.variable(name) for name in names_of(variables)]
    leaves += [Formula.make(op) for op in ops if op.arity == 0]
    if not leaves:
        raise Error("a formula needs a variable or a constant")
    return _formulas(leaves, [op for op in ops if op.arity], whole("max_size", max_size, 0, 100))


@st.composite
def _formulas(draw: st.DrawFn, leaves: Sequence[Formula], ops: Sequence[Op], room: int) -> Formula:
    # Each subformula is a draw of this same strategy, so the shrinker can put it in its parent's
    # place. The depth is at most `room`.
    if room == 0 or not draw(st.integers(0, min(room, 3))):
        return draw(st.sampled_from(leaves))
    op = draw(st.sampled_from(ops))
    rooms = [room - 1] if op.arity == 1 else [room // 2, (room - 1) // 2]
    return Formula.make(op, *(draw(_formulas(leaves, ops, share)) for share in rooms))


def subsets(variables: Names, *, min_size: int = 0,
            max_size: int | None = None) -> st.SearchStrategy[list[str]]:
    """Lists of some of these names, in their order."""
    names = list(dict.fromkeys(names_of(variables)))
    most = len(names) if max_size is None else min(whole("max_size", max_size), len(names))
    return _subsets(names, whole("min_size", min_size, 0, most), most)


@st.composite
def _subsets(draw: st.DrawFn, names: Sequence[str], least: int, most: int) -> list[str]:
    # With a draw for each name, the shrinker can drop any one of them.
    chosen = [name for name in names if draw(st.booleans())]
    while len(chosen) > most:
        chosen.remove(draw(st.sampled_from(tuple(chosen))))
    while len(chosen) < least:
        chosen.append(draw(st.sampled_from([name for name in names if name not in chosen])))
    return [name for name in names if name in chosen]


def lassos(variables: Names = ("a", "b", "c"), *, max_prefix: int = 3,
           max_cycle: int = 3) -> st.SearchStrategy[Lasso]:
    """Lassos over these variables."""
    step = subsets(variables)
    return st.builds(Lasso, st.lists(step, max_size=whole("max_prefix", max_prefix)),
                     st.lists(step, min_size=1, max_size=whole("max_cycle", max_cycle, 1)))


@st.composite
def _requirement(draw: st.DrawFn, inputs: Sequence[Formula], block: Sequence[Formula]) -> Formula:
    """It mentions each output of the block once, and mostly ties them together."""
    def under(prefixes: st.SearchStrategy[str], f: Formula) -> Formula:
        return reduce(lambda g, op: Formula.make(op, g), reversed(draw(prefixes)), f)

    literals = [under(_BEFORE_VARIABLES, output) for output in block]
    body = reduce(lambda f, g: Formula.make(draw(_CONNECTIVES), f, g), literals)
    guarded = bool(inputs) and draw(st.booleans())
    if guarded:
        body = implies(under(_BEFORE_VARIABLES, draw(st.sampled_from(inputs))), body)
    return under(_BEFORE_REQUIREMENTS, body)


def planted(*, min_blocks: int = 1, max_blocks: int = 3, min_block_size: int = 1,
            max_block_size: int = 3, max_inputs: int = 2
            ) -> st.SearchStrategy[tuple[Specification, list[list[str]]]]:
    """Pairs of a specification and a partition of its outputs into sets that are independent.

    They are so by construction, though the syntax may hide it. Most are minimal, but not all.
    """
    whole("min_blocks", min_blocks, 1, whole("max_blocks", max_blocks, 1))
    whole("min_block_size", min_block_size, 1, whole("max_block_size", max_block_size, 1))
    sizes = st.lists(st.integers(min_block_size, max_block_size), min_size=min_blocks,
                     max_size=max_blocks)
    return _planted(sizes, whole("max_inputs", max_inputs))


def _name(letters: str, number: int) -> Formula:
    return Formula.variable(letters[number % len(letters)] + str(number // len(letters) or ""))


@st.composite
def _planted(draw: st.DrawFn, sizes: st.SearchStrategy[list[int]],
             max_inputs: int) -> tuple[Specification, list[list[str]]]:
    def conjoined(f: Formula, g: Formula) -> Formula:
        return [f & g, ~implies(f, ~g), iff(f, g) & (f | g)][draw(st.integers(0, 2))]

    inputs = [_name(_INPUTS, i) for i in range(draw(st.integers(0, max_inputs)))]
    lengths = draw(sizes)
    outputs = [_name(_OUTPUTS, i) for i in range(sum(lengths))]
    # Or every block would be a run of neighbours in the list of outputs.
    unplaced = iter(draw(st.permutations(outputs)))
    blocks = [[next(unplaced) for _ in range(length)] for length in lengths]
    formula = reduce(conjoined, [draw(_requirement(inputs, block)) for block in blocks])
    blocks = sorted((sorted(block, key=outputs.index) for block in blocks),
                    key=lambda block: outputs.index(block[0]))
    return Specification(formula, inputs, outputs), [names_of(block) for block in blocks]


def specifications(inputs: Names = ("p",), outputs: Names = ("a", "b", "c"), *,
                   operators: Iterable[Op | str] = _OPERATORS,
                   max_size: int = 8) -> st.SearchStrategy[Specification]:
    """Any formula over these inputs and outputs. `planted` gives more with several blocks."""
    ins, outs = names_of(inputs), names_of(outputs)
    return formulas(outs + ins, operators=operators, max_size=max_size).map(
        lambda formula: Specification(formula, ins, outs))
