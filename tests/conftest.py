import os
from pathlib import Path

import pytest
from hypothesis import HealthCheck, settings

ROOT = Path(__file__).parent.parent

settings.register_profile(
    "seeded", derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def _own_kernel_cache(tmp_path_factory):
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("CONTRACTSPEC_CACHE", str(tmp_path_factory.mktemp("kernels")))
        yield


@pytest.fixture(scope="session")
def unavailable():
    """Skips a test that lacks something from outside, except under .ci/run, where nothing may be skipped."""
    return pytest.fail if os.environ.get("CONTRACTSPEC_NO_SKIP") else pytest.skip


@pytest.fixture(scope="session")
def cases(unavailable):
    folder = ROOT.parent / "shared" / "cases"
    if not folder.is_dir():
        unavailable("the outside cases are not beside this checkout, in ../shared/cases")
    return folder


@pytest.fixture(scope="session")
def specs():
    return ROOT / "specs"
