"""Blocks on a Dask cluster. Workers draw their own, so a block lost with its worker is simply run again."""

from __future__ import annotations

import logging
import pickle
import threading
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError, Future, wait
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

from contractspec.errors import ContractSpecError, InputError, Problem, import_extra
from contractspec.studies.blocks import Batch, BlockResult, Job, run_block
from contractspec.studies.provenance import versions

_PATIENCE = 10
"""Seconds to wait for the scheduler, and for a first worker."""
_REPLACEMENT_PATIENCE = 20
"""Seconds to wait for a new worker once all are lost."""
_POLL_SECONDS = 1.0
_log = logging.getLogger(__name__)


@contextmanager
def on_cluster(job: Job, address: str) -> Iterator[tuple[Callable[[Batch, int], Any], Callable[[], int]]]:
    """Yields a way to submit a block, and a way to ask how many to have under way."""
    distributed = import_extra("distributed", extra="cluster", purpose="Running on a scheduler")
    cloudpickle = import_extra("cloudpickle", extra="cluster", purpose="Running on a scheduler")
    with _connect(distributed, address) as client:
        try:
            client.wait_for_workers(1, timeout=_PATIENCE)
        except TimeoutError:
            hint = f"Start one with: dask worker {address}"
            raise InputError(Problem(f"the scheduler at {address} has no workers", hint=hint)) from None
        # A task, not scattered data: the scheduler can make it again if every worker that held it is lost.
        held = client.submit(_unpack, cloudpickle.dumps(job), pure=False)
        wanted = versions(job.engine)

        def submit(batch: Batch, block: int) -> _RemoteBlock:
            future = client.submit(_run, held, pickle.dumps(batch), block, wanted, pure=False)
            return _RemoteBlock(client, address, future)

        try:
            yield submit, lambda: 4 * max(sum(client.nthreads().values()), 1)
        except (distributed.KilledWorker, CancelledError, OSError, ImportError) as error:
            raise ContractSpecError(f"the cluster at {address} could not finish the run: {error}") from None


@dataclass(frozen=True)
class _RemoteBlock:
    """A block that is under way. Dask itself would wait for ever for a cluster that has lost every worker."""

    client: Any
    address: str
    future: Any

    def result(self) -> BlockResult:
        # The result is fetched on a thread, because a finished block can be lost with its worker during the fetch.
        fetched: Future[BlockResult] = Future()
        threading.Thread(target=self._fetch, args=(fetched,), daemon=True).start()
        while not wait([fetched], timeout=_POLL_SECONDS).done:
            if not self.client.nthreads():
                self._wait_for_a_worker()
        return fetched.result()

    def _fetch(self, fetched: Future[BlockResult]) -> None:
        try:
            fetched.set_result(self.future.result())
        except BaseException as error:
            fetched.set_exception(error)

    def _wait_for_a_worker(self) -> None:
        _log.warning("The cluster has no workers left. Waiting %s seconds for a new one.", _REPLACEMENT_PATIENCE)
        deadline = time.monotonic() + _REPLACEMENT_PATIENCE
        while not self.client.nthreads():
            if time.monotonic() > deadline:
                hint = f"Start one with 'dask worker {self.address}', and run the study again."
                raise InputError(Problem(f"the scheduler at {self.address} has no workers left", hint=hint))
            time.sleep(_POLL_SECONDS / 4)


def _connect(distributed: Any, address: str) -> Any:
    hint = "Give the address that 'dask scheduler' prints, such as tcp://HOST:8786."
    if not address.strip():  # Dask would take this as a request to start a cluster
        raise InputError(Problem("the address is empty", place="scheduler", hint=hint))
    try:
        return distributed.Client(address, timeout=_PATIENCE, set_as_default=False)
    except (OSError, ValueError, TypeError, RuntimeError) as error:
        raise InputError(Problem(f"cannot reach {address}: {error}", place="scheduler", hint=hint)) from None


def _unpack(packed: bytes) -> Job:
    job: Job = pickle.loads(packed)
    return job


def _run(job: Job, batch: bytes, block: int, wanted: dict[str, str]) -> object:
    """Another version could draw other numbers, and the result would then depend on which worker ran a block."""
    for name, version in versions(job.engine).items():
        if name != "python" and version != wanted[name]:
            raise InputError(f"a worker has {name} {version}, and this machine has {wanted[name]}")
    return run_block(job, pickle.loads(batch), block)
