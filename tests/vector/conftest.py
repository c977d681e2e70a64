import pytest

from contractspec.vector.compiled import cache


@pytest.fixture(autouse=True, scope="package")
def _no_kernel_cache():
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv(cache.VARIABLE, "")
        yield


@pytest.fixture(params=["numpy", "compiled"])
def engine(request):
    return request.param
