"""Turns a kernel's source into a function of this process, by way of the cache."""

from __future__ import annotations

import ctypes
import functools
import hashlib
import threading
from collections.abc import Callable
from dataclasses import dataclass
from types import ModuleType
from typing import Any

from contractspec.errors import import_extra
from contractspec.vector.compiled import cache

_SIGNATURE = ctypes.CFUNCTYPE(ctypes.c_int64, *[ctypes.c_int64] * 2, *[ctypes.c_void_p] * 4)
_LLVM = threading.Lock()


@dataclass(frozen=True)
class Kernel:
    function: Callable[..., int]
    owner: object
    """The function's code is freed with this."""

    def __call__(self, *arguments: int) -> int:
        return self.function(*arguments)


def require_compiler() -> ModuleType:
    return import_extra("llvmlite.binding", extra="fast", purpose="The compiled engine")


@functools.lru_cache(maxsize=32)
def load_kernel(source: str) -> Kernel:
    llvm = require_compiler()
    with _LLVM:
        llvm.initialize_native_target()
        llvm.initialize_native_asmprinter()
        # Machines that share a home folder must not run each other's code.
        identity = (llvm.llvm_version_info, llvm.get_process_triple(), *_processor(llvm), source)
        key = hashlib.sha256(repr(identity).encode()).hexdigest()
        if (code := cache.read(key)) is None:
            cache.write(key, code := compile_source(llvm, source))
        owner = llvm.create_mcjit_compiler(llvm.parse_assembly(""), _machine(llvm))
        owner.add_object_file(llvm.ObjectFileRef.from_data(code))
        owner.finalize_object()
        return Kernel(_SIGNATURE(owner.get_function_address("kernel")), owner)


def compile_source(llvm: ModuleType, source: str) -> bytes:
    machine, module = _machine(llvm), llvm.parse_assembly(source)
    module.triple, module.data_layout = machine.triple, str(machine.target_data)
    module.verify()
    return bytes(machine.emit_object(module))


def _processor(llvm: ModuleType) -> tuple[str, str]:
    try:
        features = llvm.get_host_cpu_features().flatten()
    except RuntimeError:  # LLVM cannot list them on every platform
        features = ""
    return llvm.get_host_cpu_name(), features


def _machine(llvm: ModuleType) -> Any:
    name, features = _processor(llvm)
    target = llvm.Target.from_triple(llvm.get_process_triple())
    return target.create_target_machine(cpu=name, features=features, opt=2, jit=True)
