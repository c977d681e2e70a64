"""A stretch of the float IR as one LLVM function: a loop over a tile of scenarios, a vector of them at a time.

Short loops keep the time to compile in proportion to the deal, and let the processor overlap their iterations.
Only numbers and the engine's own words are written here: nothing of a spec's text reaches the code.
"""

from __future__ import annotations

import struct
from dataclasses import dataclass

from contractspec.vector.float_ir import FloatIR, Instruction

LANES = 16
NUMBERS, FLAGS = f"<{LANES} x double>", f"<{LANES} x i1>"
_BYTES, _INTEGERS = f"<{LANES} x i8>", f"<{LANES} x i64>"
_TRUE = f"<{', '.join(['i1 true'] * LANES)}>"
_LANE_NUMBERS = f"<{', '.join(f'i64 {lane}' for lane in range(LANES))}>"
_FIRST_LANE = f"<{LANES} x i32> zeroinitializer"

DECLARATIONS = "\n".join(
    f"declare {NUMBERS} @llvm.{name}.v{LANES}f64({', '.join([NUMBERS] * count)})"
    for name, count in (("fabs", 1), ("floor", 1), ("ceil", 1), ("rint", 1), ("copysign", 2))
)


@dataclass(frozen=True)
class ScratchLayout:
    """Scratch memory is rows of `tile` numbers: the float IR's slots, then a row for each input and each series."""

    tile: int
    inputs: int
    series: int
    rows: int

    def offset(self, row: int) -> int:
        return row * self.tile * 8


def segment_source(ir: FloatIR, layout: ScratchLayout, span: range, name: str) -> str:
    """A function that runs these instructions for `count` scenarios, and returns whether their requirements hold."""
    body = _Body(ir, layout)
    for index in span:
        body.run(index, is_read_later=ir.last_use[index] >= span.stop)
    lines = "\n  ".join(body.lines)
    return f"""
define internal i1 @{name}(ptr noalias %scratch, ptr noalias %figures, ptr noalias %sums, i64 %count) #0 {{
entry:
  br label %loop
loop:
  %at = phi i64 [0, %entry], [%next, %loop]
  %sound = phi {FLAGS} [{_TRUE}, %entry], [{body.sound}, %loop]
  %column = getelementptr double, ptr %scratch, i64 %at
  %narrow = getelementptr i8, ptr %scratch, i64 %at
  %left = sub i64 %count, %at
  %one = insertelement {_INTEGERS} poison, i64 %left, i32 0
  %all = shufflevector {_INTEGERS} %one, {_INTEGERS} poison, {_FIRST_LANE}
  %real = icmp slt {_INTEGERS} {_LANE_NUMBERS}, %all
  {lines}
  %next = add i64 %at, {LANES}
  %more = icmp slt i64 %next, %count
  br i1 %more, label %loop, label %done
done:
  %bits = bitcast {FLAGS} {body.sound} to i{LANES}
  %holds = icmp eq i{LANES} %bits, -1
  ret i1 %holds
}}"""


class _Body:
    def __init__(self, ir: FloatIR, layout: ScratchLayout) -> None:
        self.ir, self.layout = ir, layout
        self.lines: list[str] = []
        self.sound = "%sound"
        self._names: dict[int, str] = {}

    def run(self, index: int, *, is_read_later: bool) -> None:
        if not self.ir.instructions[index].args:
            return  # it is fetched where it is first read
        value = self._names[index] = self._instruction(self.ir.instructions[index])
        slot = self.ir.slots[index]
        if slot >= 0 and (is_read_later or slot < len(self.ir.ports["carried"])):
            if self.ir.is_condition(index):
                self._store_flags(value, slot)
            else:
                self._store(value, self._row(slot))

    def _instruction(self, instruction: Instruction) -> str:
        code, port, emit = instruction.code, instruction.port, self._emit
        args = [self._value(argument) for argument in instruction.args]
        match code:
            case "literal":
                bits = struct.pack(">d", instruction.value).hex()
                return f"<{', '.join([f'double 0x{bits}'] * LANES)}>"
            case "figure":
                number = emit(f"load double, ptr {emit(f'getelementptr double, ptr %figures, i64 {port}')}")
                first = emit(f"insertelement {NUMBERS} poison, double {number}, i32 0")
                return emit(f"shufflevector {NUMBERS} {first}, {NUMBERS} poison, {_FIRST_LANE}")
            case "input":
                return self._load(self._row(self.layout.inputs + port))
            case "carried":
                return self._load(self._row(port))
            case "copy":
                return args[0]
            case "add" | "sub" | "mul" | "div":
                return emit(f"f{code} {NUMBERS} {args[0]}, {args[1]}")
            case "min" | "max":
                wins = emit(f"fcmp {'olt' if code == 'min' else 'ogt'} {NUMBERS} {args[0]}, {args[1]}")
                return self._select(wins, *args)
            case "abs" | "copysign" | "floor" | "ceil" | "rint":
                operands = ", ".join(f"{NUMBERS} {argument}" for argument in args)
                return emit(f"call {NUMBERS} @llvm.{'fabs' if code == 'abs' else code}.v{LANES}f64({operands})")
            case "lt" | "le" | "eq":
                return emit(f"fcmp o{code} {NUMBERS} {args[0]}, {args[1]}")
            case "and" | "or":
                return emit(f"{code} {FLAGS} {args[0]}, {args[1]}")
            case "not":
                return emit(f"xor {FLAGS} {args[0]}, {_TRUE}")
            case "if" | "only_if":
                return self._select(*args)
            case "series":
                if self.ir.is_condition(instruction.args[0]):
                    self._store_flags(args[0], self.layout.series + port)
                else:
                    self._store(args[0], self._row(self.layout.series + port))
            case "across":
                address = emit(f"getelementptr {NUMBERS}, ptr %sums, i64 {port}")
                self._store(emit(f"fadd {NUMBERS} {self._load(address)}, {self._select('%real', args[0])}"), address)
            case "require":
                self.sound = emit(f"and {FLAGS} {self.sound}, {args[0]}")
        return ""

    def _value(self, index: int) -> str:
        if index not in self._names:
            instruction, slot = self.ir.instructions[index], self.ir.slots[index]
            if not instruction.args:
                self._names[index] = self._instruction(instruction)
            elif self.ir.is_condition(index):
                held = self._emit(f"load {_BYTES}, ptr {self._row(slot, '%narrow')}, align 1")
                self._names[index] = self._emit(f"icmp ne {_BYTES} {held}, zeroinitializer")
            else:
                self._names[index] = self._load(self._row(slot))
        return self._names[index]

    def _emit(self, operation: str) -> str:
        name = f"%v{len(self.lines)}"
        self.lines.append(f"{name} = {operation}")
        return name

    def _select(self, condition: str, then: str, otherwise: str = "zeroinitializer") -> str:
        return self._emit(f"select {FLAGS} {condition}, {NUMBERS} {then}, {NUMBERS} {otherwise}")

    def _row(self, row: int, column: str = "%column") -> str:
        return self._emit(f"getelementptr i8, ptr {column}, i64 {self.layout.offset(row)}")

    def _load(self, address: str) -> str:
        return self._emit(f"load {NUMBERS}, ptr {address}, align 8")

    def _store(self, value: str, address: str) -> None:
        self.lines.append(f"store {NUMBERS} {value}, ptr {address}, align 8")

    def _store_flags(self, value: str, row: int) -> None:
        held = self._emit(f"zext {FLAGS} {value} to {_BYTES}")
        address = self._row(row, "%narrow")
        self.lines.append(f"store {_BYTES} {held}, ptr {address}, align 1")
