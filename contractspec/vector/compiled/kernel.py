"""The float IR's kernel in LLVM's language. It takes a tile of scenarios through every period, and then the next tile.

    i64 kernel(scenarios, periods, figures, table, scratch, sums)

`table` has a row for each array of a job (inputs, opening state, closing state, series): its address, and its strides
in bytes from period to period and from scenario to scenario. The result is the start of the first tile to fail a
requirement, or -1. No instruction has a fast-math flag, so each rounds as NumPy's does.
"""

from __future__ import annotations

from contractspec.vector.compiled.segments import DECLARATIONS, LANES, NUMBERS, ScratchLayout, segment_source
from contractspec.vector.float_ir import FloatIR

__all__ = ["LANES", "kernel_source", "layout_of"]

_SEGMENT = 64
_TILES = (256, 128, 64)
_CACHED_BYTES = 32_000
"""A tile is as wide as still lets its rows stay in the processor's nearest cache."""


def layout_of(ir: FloatIR) -> ScratchLayout:
    slots, inputs = max(ir.slots, default=-1) + 1, len(ir.ports["input"])
    rows = slots + inputs + len(ir.ports["series"])
    tile = next((tile for tile in _TILES if 8 * tile * rows <= _CACHED_BYTES), _TILES[-1])
    return ScratchLayout(tile, slots, slots + inputs, rows)


def kernel_source(ir: FloatIR, layout: ScratchLayout) -> str:
    length = len(ir.instructions)
    spans = {f"segment{start}": range(start, min(start + _SEGMENT, length)) for start in range(0, length, _SEGMENT)}
    segments = [segment_source(ir, layout, span, name) for name, span in spans.items()]
    movers = (_fetch(), _deliver("double"), _deliver("i8"))
    driver = _driver(ir, layout, list(spans))
    return "\n".join(("attributes #0 = { noinline nounwind }", DECLARATIONS, *movers, *segments, driver))


def _driver(ir: FloatIR, layout: ScratchLayout, segments: list[str]) -> str:
    inputs, carried = len(ir.ports["input"]), len(ir.ports["carried"])

    def move(how: str, entry: int, row: int, period: str) -> str:
        return (
            f"%entry{entry} = getelementptr [3 x i64], ptr %table, i64 {entry}\n"
            f"  %row{entry} = getelementptr i8, ptr %scratch, i64 {layout.offset(row)}\n"
            f"  call void @{how}(ptr %entry{entry}, ptr %row{entry}, i64 {period}, i64 %start, i64 %count)\n  "
        )

    fetch = "".join(move("fetch", port, layout.inputs + port, "%period") for port in range(inputs))
    opening = "".join(move("fetch", inputs + port, port, "0") for port in range(carried))
    closing = "".join(move("deliver_double", inputs + carried + port, port, "0") for port in range(carried))
    kinds = ["i8" if flag else "double" for flag in ir.series_of_conditions]
    deliver = "".join(
        move(f"deliver_{kind}", inputs + 2 * carried + port, layout.series + port, "%period")
        for port, kind in enumerate(kinds)
    )
    work = "".join(
        f"%holds{n} = call i1 @{name}(ptr %scratch, ptr %figures.now, ptr %sums.now, i64 %count)\n"
        f"  %sound{n + 1} = and i1 %sound{n}, %holds{n}\n  "
        for n, name in enumerate(segments)
    )
    return f"""
define i64 @kernel(i64 %scenarios, i64 %periods, ptr %figures, ptr %table, ptr %scratch, ptr %sums) #0 {{
begin:
  br label %tile
tile:
  %start = phi i64 [0, %begin], [%stop, %close]
  %left = sub i64 %scenarios, %start
  %short = icmp slt i64 %left, {layout.tile}
  %count = select i1 %short, i64 %left, i64 {layout.tile}
  {opening}br label %step
step:
  %period = phi i64 [0, %tile], [%next, %passed]
  %figures.now = getelementptr [{len(ir.ports["figure"])} x double], ptr %figures, i64 %period
  %sums.now = getelementptr [{len(ir.ports["across"]) * LANES} x double], ptr %sums, i64 %period
  %sound0 = and i1 true, true
  {fetch}{work}br i1 %sound{len(segments)}, label %passed, label %failed
passed:
  {deliver}%next = add i64 %period, 1
  %again = icmp slt i64 %next, %periods
  br i1 %again, label %step, label %close
close:
  {closing}%stop = add i64 %start, %count
  %more = icmp slt i64 %stop, %scenarios
  br i1 %more, label %tile, label %done
failed:
  ret i64 %start
done:
  ret i64 -1
}}"""


_LOCATE = f"""
  %address = load i64, ptr %entry
  %base = inttoptr i64 %address to ptr
  %down.at = getelementptr i64, ptr %entry, i64 1
  %down = load i64, ptr %down.at
  %along.at = getelementptr i64, ptr %entry, i64 2
  %along = load i64, ptr %along.at
  %rows = mul i64 %period, %down
  %columns = mul i64 %start, %along
  %corner = getelementptr i8, ptr %base, i64 %columns
  %array = getelementptr i8, ptr %corner, i64 %rows
  %whole = and i64 %count, -{LANES}
  %any = icmp sgt i64 %whole, 0"""


def _prefetch(name: str, base: str, *, write: bool = False) -> str:
    return "".join(
        f"\n  %{name}.at{line} = add i64 %{name}.at, {line}"
        f"\n  %{name}.ahead{line} = getelementptr double, ptr {base}, i64 %{name}.at{line}"
        f"\n  call void @llvm.prefetch.p0(ptr %{name}.ahead{line}, i32 {int(write)}, i32 2, i32 1)"
        for line in range(0, LANES, 8)
    )


def _fetch() -> str:
    """Copies one period of a tile into a row, whatever the strides, and asks the memory for what will come next.

    The last vector is filled up with the last scenario, which fails a requirement only if that scenario does.
    """
    gather = "".join(
        f"\n  %step{lane} = mul i64 %along, {lane}"
        f"\n  %from{lane} = getelementptr i8, ptr %first, i64 %step{lane}"
        f"\n  %lane{lane} = load double, ptr %from{lane}"
        f"\n  %got{lane + 1} = insertelement {NUMBERS} %got{lane}, double %lane{lane}, i32 {lane}"
        for lane in range(LANES)
    )
    return f"""
declare void @llvm.prefetch.p0(ptr, i32, i32, i32)
define internal void @fetch(ptr %entry, ptr noalias %row, i64 %period, i64 %start, i64 %count) #0 {{
begin:{_LOCATE}
  %rows.ahead = mul i64 %down, 4
  %later = getelementptr i8, ptr %array, i64 %rows.ahead
  %tile.bytes = mul i64 %count, %along
  %next.tile = getelementptr i8, ptr %corner, i64 %tile.bytes
  %fetched = mul i64 %period, %count
  %onward = getelementptr double, ptr %next.tile, i64 %fetched
  %adjacent = icmp eq i64 %along, 8
  br i1 %any, label %choose, label %rest
choose:
  br i1 %adjacent, label %copy, label %gather
copy:
  %copy.at = phi i64 [0, %choose], [%copy.next, %copy]{_prefetch("copy", "%later")}
  %copy.from = getelementptr double, ptr %array, i64 %copy.at
  %copy.to = getelementptr double, ptr %row, i64 %copy.at
  %copied = load {NUMBERS}, ptr %copy.from, align 8
  store {NUMBERS} %copied, ptr %copy.to, align 8
  %copy.next = add i64 %copy.at, {LANES}
  %copy.more = icmp slt i64 %copy.next, %whole
  br i1 %copy.more, label %copy, label %rest
gather:
  %gather.at = phi i64 [0, %choose], [%gather.next, %gather]{_prefetch("gather", "%onward")}
  %got0 = freeze {NUMBERS} poison
  %skip = mul i64 %gather.at, %along
  %first = getelementptr i8, ptr %array, i64 %skip{gather}
  %gather.to = getelementptr double, ptr %row, i64 %gather.at
  store {NUMBERS} %got{LANES}, ptr %gather.to, align 8
  %gather.next = add i64 %gather.at, {LANES}
  %gather.more = icmp slt i64 %gather.next, %whole
  br i1 %gather.more, label %gather, label %rest
rest:
  %last = sub i64 %count, 1
  %end = add i64 %whole, {LANES}
  %ragged = icmp slt i64 %whole, %count
  br i1 %ragged, label %one, label %done
one:
  %at = phi i64 [%whole, %rest], [%next, %one]
  %real = icmp slt i64 %at, %count
  %which = select i1 %real, i64 %at, i64 %last
  %bytes = mul i64 %which, %along
  %from = getelementptr i8, ptr %array, i64 %bytes
  %to = getelementptr double, ptr %row, i64 %at
  %value = load double, ptr %from
  store double %value, ptr %to
  %next = add i64 %at, 1
  %more = icmp slt i64 %next, %end
  br i1 %more, label %one, label %done
done:
  ret void
}}"""


def _deliver(kind: str) -> str:
    """Copies a row to one period of a tile, in an array whose scenarios are adjacent."""
    prefetch = _prefetch("copy", "%later", write=True) if kind == "double" else ""
    return f"""
define internal void @deliver_{kind}(ptr %entry, ptr noalias %row, i64 %period, i64 %start, i64 %count) #0 {{
begin:{_LOCATE}
  %later = getelementptr i8, ptr %array, i64 %down
  br i1 %any, label %copy, label %rest
copy:
  %copy.at = phi i64 [0, %begin], [%copy.next, %copy]{prefetch}
  %copy.from = getelementptr {kind}, ptr %row, i64 %copy.at
  %copy.to = getelementptr {kind}, ptr %array, i64 %copy.at
  %copied = load <{LANES} x {kind}>, ptr %copy.from, align 1
  store <{LANES} x {kind}> %copied, ptr %copy.to, align 1
  %copy.next = add i64 %copy.at, {LANES}
  %copy.more = icmp slt i64 %copy.next, %whole
  br i1 %copy.more, label %copy, label %rest
rest:
  %ragged = icmp slt i64 %whole, %count
  br i1 %ragged, label %one, label %done
one:
  %at = phi i64 [%whole, %rest], [%next, %one]
  %from = getelementptr {kind}, ptr %row, i64 %at
  %to = getelementptr {kind}, ptr %array, i64 %at
  %value = load {kind}, ptr %from
  store {kind} %value, ptr %to
  %next = add i64 %at, 1
  %more = icmp slt i64 %next, %count
  br i1 %more, label %one, label %done
done:
  ret void
}}"""
