"""Every address here is on loopback, and belongs to the test."""

import logging
import os
import signal
import socket

import pytest

from contractspec import InputError
from contractspec.studies import cluster as on_dask
from contractspec.studies.design import optimize
from contractspec.studies.simulation import simulate
from tests.studies.small import deal, on_paths, two_notes

distributed = pytest.importorskip("distributed")


def start(workers):
    return distributed.LocalCluster(
        host="127.0.0.1",
        n_workers=workers,
        threads_per_worker=1,
        processes=True,
        dashboard_address=None,
        scheduler_kwargs={"dashboard_address": "127.0.0.1:0"},  # its health endpoint would otherwise take port 8787
        silence_logs=50,
    )


@pytest.fixture(scope="module")
def cluster():
    with start(2) as started:
        yield started


def test_a_search_on_a_cluster_finds_the_same(cluster):
    fields = {"minimise": "junior.loss_rate", "vary": {"thickness": [10, 20, 30]}}
    study = on_paths(two_notes(), [[100], [90], [50]], design=fields)
    assert optimize(study, scheduler=cluster.scheduler_address).to_json() == optimize(study).to_json()


def test_a_fault_on_a_worker_is_reported_as_it_is_here(cluster):
    with pytest.raises(InputError, match=r"structure S, scenario 2, period 1.*fee is negative: -4"):
        simulate(on_paths(deal("fee: {fee: 5 - cash}"), [[1], [9]]), scheduler=cluster.scheduler_address)


def test_a_worker_with_other_versions_is_refused(cluster, paper, monkeypatch):
    ours = on_dask.versions("numpy") | {"numpy": "0.1"}
    monkeypatch.setattr(on_dask, "versions", lambda engine: ours)
    with pytest.raises(InputError, match=r"a worker has numpy .*, and this machine has 0\.1"):
        simulate(paper, scenarios=2, scheduler=cluster.scheduler_address)


def test_a_worker_stopped_mid_run_changes_no_figure(cluster, paper):
    study, stopped = paper.model_copy(update={"periods": 12, "scenarios": 300_000}), []
    victim = next(iter(cluster.workers.values())).pid

    def stop_one(done, total):
        if done == 50_000:
            os.kill(victim, signal.SIGTERM)
            stopped.append(victim)

    result = simulate(study, scheduler=cluster.scheduler_address, progress=stop_one)
    assert stopped == [victim] and victim not in [worker.pid for worker in cluster.workers.values()]
    assert result.to_json() == simulate(study, threads=1).to_json()


def test_a_run_that_loses_every_worker_says_so_and_stops_unless_another_joins(paper, monkeypatch, caplog):
    study = paper.model_copy(update={"periods": 12, "scenarios": 300_000})

    def lose_the_worker(done, total):
        if done == 20_000:
            small.scale(0)
            small.sync(small._correct_state)

    class Replace(logging.Handler):
        def emit(self, record):
            small.scale(1)

    with start(1) as small:
        with monkeypatch.context() as patch:
            patch.setattr(on_dask._log, "handlers", [Replace()])
            patch.setattr(on_dask, "_REPLACEMENT_PATIENCE", 120)
            result = simulate(study, scheduler=small.scheduler_address, progress=lose_the_worker)
        assert "The cluster has no workers left" in caplog.text
        assert result.to_json() == simulate(study, threads=1).to_json()

        monkeypatch.setattr(on_dask, "_REPLACEMENT_PATIENCE", 0.5)
        with pytest.raises(InputError, match="has no workers left"):
            simulate(study, scheduler=small.scheduler_address, progress=lose_the_worker)


def test_a_scheduler_without_workers_is_refused(paper, monkeypatch):
    monkeypatch.setattr(on_dask, "_PATIENCE", 2)
    with start(0) as empty, pytest.raises(InputError, match="has no workers"):
        simulate(paper, scheduler=empty.scheduler_address)


def test_an_address_with_no_scheduler_is_refused(paper, monkeypatch):
    monkeypatch.setattr(on_dask, "_PATIENCE", 0.3)
    with socket.socket() as held:
        held.bind(("127.0.0.1", 0))
        with pytest.raises(InputError, match=r"scheduler: cannot reach tcp://127\.0\.0\.1:"):
            simulate(paper, scheduler=f"tcp://127.0.0.1:{held.getsockname()[1]}")


def test_an_empty_address_is_refused_before_dask_sees_it(paper, monkeypatch):
    monkeypatch.delattr(distributed, "Client")
    with pytest.raises(InputError, match="scheduler: the address is empty"):
        simulate(paper, scheduler=" ")
