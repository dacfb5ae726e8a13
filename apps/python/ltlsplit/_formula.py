"""Formulas as immutable Python values. The C++ code gets them as lists of nodes."""
from __future__ import annotations

import enum
from collections.abc import Iterable, Mapping, Sequence, Set
from typing import Any, NoReturn, Union

from . import _core
from ._errors import Error
from ._native import ask, checked, encoded, optional_text

# A variable's name, or an operator's number and the positions of its operands in the same list.
Node = Union[str, Sequence[int]]


class Op(str, enum.Enum):
    """What stands at the top of a formula. The value of an operator is its spelling."""

    # In the order of ltl/formula.hpp.
    FALSE = "false"
    TRUE = "true"
    VARIABLE = "variable"
    NOT = "!"
    NEXT = "X"
    EVENTUALLY = "F"
    ALWAYS = "G"
    AND = "&"
    OR = "|"
    IMPLIES = "->"
    IFF = "<->"
    XOR = "xor"
    UNTIL = "U"
    RELEASE = "R"
    WEAK_UNTIL = "W"
    STRONG_RELEASE = "M"

    @property
    def arity(self) -> int:
        """The number of operands."""
        return (NUMBERS[self] >= NUMBERS[Op.NOT]) + (NUMBERS[self] >= NUMBERS[Op.AND])

    @classmethod
    def _missing_(cls, value: object) -> NoReturn:
        spellings = " ".join(op.value for op in cls if op is not cls.VARIABLE)
        raise Error(f"{value!r} is none of the operators {spellings}")


_OPS = tuple(Op)
NUMBERS = {op: number for number, op in enumerate(_OPS)}


class Formula:
    """An LTL formula: `Formula("G(p -> X a)")`, or built with `~ & | ^`, `X`, `F`, `G`, `U`, ...

    Nothing is ever simplified, and `==` compares the syntax; `compare` compares the meaning.
    A formula belongs to no specification. `str` gives Spot's syntax. Wherever a formula is
    expected, its text, True or False will do.
    """

    __slots__ = ("_op", "_operands", "_name", "_hash")
    _op: Op
    _operands: tuple[Formula, ...]
    _name: str
    _hash: int

    def __new__(cls, text: FormulaLike, syntax: str | None = None) -> Formula:
        """`syntax` is "spot", "nusmv", "spin", "promela", "black", "aalta" or "tlsf"."""
        if isinstance(text, Formula):
            return text
        if isinstance(text, bool):
            return _node(Op.TRUE if text else Op.FALSE)
        if not isinstance(text, str):
            raise TypeError(f"expected a Formula or its text, not {type(text).__name__}")
        return unpack(ask(_core.read_formula, text=text, syntax=optional_text("syntax", syntax)))

    @staticmethod
    def variable(name: str) -> Formula:
        """The variable with exactly this name, which may be "GFa" or "x > 2"."""
        ask(_core.check_names, names=[checked("a name", name, str)])
        return _node(Op.VARIABLE, (), name)

    @staticmethod
    def make(op: Op | str, *operands: FormulaLike) -> Formula:
        """An operator applied to its operands: `Formula.make("U", a, b)`."""
        op = Op(op)
        if op is Op.VARIABLE:
            raise Error("a variable needs a name; use Formula.variable")
        if len(operands) != op.arity:
            raise Error(f"the number of operands of {op.value} is {op.arity}, not {len(operands)}")
        return _node(op, tuple(map(Formula, operands)))

    @property
    def op(self) -> Op:
        """What stands at the top."""
        return self._op

    @property
    def operands(self) -> tuple[Formula, ...]:
        """None, one or two."""
        return self._operands

    @property
    def name(self) -> str:
        """Of a variable; empty for any other formula."""
        return self._name

    @property
    def variables(self) -> list[str]:
        """The names, in order of first occurrence."""
        return [node for node in nodes_of(self) if isinstance(node, str)]

    def substitute(self, replacements: Mapping[Any, FormulaLike]) -> Formula:
        """Replaces subformulas, all at once: `f.substitute({a: b, b: a})`."""
        pairs = [[nodes_of(Formula(f)) for f in pair] for pair in replacements.items()]
        return unpack(ask(_core.substitute, pack(self), pairs=pairs))

    def __invert__(self) -> Formula:
        return Formula.make(Op.NOT, self)

    def __and__(self, other: FormulaLike) -> Formula:
        return Formula.make(Op.AND, self, other)

    def __or__(self, other: FormulaLike) -> Formula:
        return Formula.make(Op.OR, self, other)

    def __xor__(self, other: FormulaLike) -> Formula:
        return Formula.make(Op.XOR, self, other)

    def __rand__(self, other: FormulaLike) -> Formula:
        return Formula.make(Op.AND, other, self)

    def __ror__(self, other: FormulaLike) -> Formula:
        return Formula.make(Op.OR, other, self)

    def __rxor__(self, other: FormulaLike) -> Formula:
        return Formula.make(Op.XOR, other, self)

    def __bool__(self) -> NoReturn:
        raise TypeError("a formula is neither true nor false; write & | ~ for 'and', 'or', 'not'")

    def __eq__(self, other: object) -> bool:
        if not isinstance(other, Formula):
            return NotImplemented
        return self is other or (self._hash == other._hash and nodes_of(self) == nodes_of(other))

    def __hash__(self) -> int:
        return self._hash

    def __reduce__(self) -> tuple[Any, ...]:
        return unpack, (nodes_of(self),)

    def __str__(self) -> str:
        return str(ask(_core.write_formula, pack(self)))

    def __repr__(self) -> str:
        return f"Formula({abbreviated(pack(self))!r})"

    def _repr_latex_(self) -> str:
        return str(ask(_core.write_latex, pack(self)))


FormulaLike = Union[Formula, str, bool]
# Variables or their names. A single one stands for the set that holds it.
Names = Union[Iterable[Union[str, Formula]], Formula]


def _node(op: Op, operands: tuple[Formula, ...] = (), name: str = "") -> Formula:
    f = object.__new__(Formula)
    f._op, f._operands, f._name = op, operands, name
    f._hash = hash((NUMBERS[op], name, operands))
    return f


def nodes_of(root: Formula) -> list[Node]:
    """The distinct subformulas, operands first. Equal formulas give equal lists."""
    positions: dict[Node, int] = {}
    done: dict[int, int] = {}
    stack = [root]
    while stack:
        f = stack[-1]
        waiting = [operand for operand in f._operands if id(operand) not in done]
        if waiting:
            stack.append(waiting[0])
            continue
        node = f._name or (NUMBERS[f._op], *(done[id(operand)] for operand in f._operands))
        done[id(stack.pop())] = positions.setdefault(node, len(positions))
    return list(positions)


def pack(f: Formula) -> bytes:
    return encoded(nodes_of(f))


def unpack(nodes: Sequence[Node]) -> Formula:
    made: list[Formula] = []
    for node in nodes:
        made.append(_node(Op.VARIABLE, (), node) if isinstance(node, str)
                    else _node(_OPS[node[0]], tuple(made[i] for i in node[1:])))
    return made[-1]


def abbreviated(subject: bytes) -> str:
    return str(ask(_core.write_formula, subject, most_bytes=10_000))


def name_of(variable: str | Formula) -> str:
    if not isinstance(variable, Formula):
        return checked("a name", variable, str)
    if variable.op is not Op.VARIABLE:
        raise Error(f"{variable!r} is not a variable")
    return variable.name


def names_of(given: Names) -> list[str]:
    """A set is sorted, so that no answer depends on Python's hashing."""
    if isinstance(given, (str, Formula)):
        return [name_of(given)]
    names = [name_of(variable) for variable in given]
    return sorted(names) if isinstance(given, Set) else names


def operators_in(given: Iterable[Op | str] | None) -> list[Op]:
    """From a list, or from text such as "G F U & !". Empty for None."""
    if given is None:
        return []
    ops = list(map(Op, given.replace(",", " ").split() if isinstance(given, str) else given))
    if not any(op.arity for op in ops):
        raise Error("operators names no operator")
    return [op for op in ops if op is not Op.VARIABLE]


def variables(names: str) -> tuple[Formula, ...]:
    """A variable for each word: `p, a, b = variables("p a b")`."""
    return tuple(map(Formula.variable, checked("names", names, str).replace(",", " ").split()))


def X(f: FormulaLike) -> Formula:
    """Next: f holds at the next step."""
    return Formula.make(Op.NEXT, f)


def F(f: FormulaLike) -> Formula:
    """Eventually: f holds now or later."""
    return Formula.make(Op.EVENTUALLY, f)


def G(f: FormulaLike) -> Formula:
    """Always: f holds now and at every later step."""
    return Formula.make(Op.ALWAYS, f)


def U(f: FormulaLike, g: FormulaLike) -> Formula:
    """Until: g holds at some step, and f at every step before it."""
    return Formula.make(Op.UNTIL, f, g)


def R(f: FormulaLike, g: FormulaLike) -> Formula:
    """Release: g holds up to and including the first step at which f does, or for ever."""
    return Formula.make(Op.RELEASE, f, g)


def W(f: FormulaLike, g: FormulaLike) -> Formula:
    """Weak until: f U g, or f holds for ever."""
    return Formula.make(Op.WEAK_UNTIL, f, g)


def M(f: FormulaLike, g: FormulaLike) -> Formula:
    """Strong release: f R g, and f holds at some step."""
    return Formula.make(Op.STRONG_RELEASE, f, g)


def implies(f: FormulaLike, g: FormulaLike) -> Formula:
    """f -> g"""
    return Formula.make(Op.IMPLIES, f, g)


def iff(f: FormulaLike, g: FormulaLike) -> Formula:
    """f <-> g"""
    return Formula.make(Op.IFF, f, g)
