"""What the public functions have in common."""

import pytest

import contractspec
from tests.support.small_deal import small_deal

AFTER_THE_SPEC = {
    "check": (),
    "run": ([],),
    "reconcile": ([], []),
    "prove": (),
    "diff": ("new.yaml",),
    "threshold": ("cash",),
    "mutate": (),
    "make_test_cases": (),
    "trace": (),
    "export": ([], "model.xlsx"),
    "write_pack": ("pack",),
    "Operator": (),
    "meaning_hash": (),
    "to_yaml": (),
}


@pytest.mark.parametrize("name", AFTER_THE_SPEC)
def test_a_path_in_place_of_a_spec_is_told_to_be_loaded(name):
    with pytest.raises(contractspec.InputError, match=r"expected a Spec, found str\s+Read one with load"):
        getattr(contractspec, name)("deal.yaml", *AFTER_THE_SPEC[name])


def test_a_result_cannot_be_asserted_in_place_of_its_outcome():
    spec = small_deal()
    for result in (contractspec.check(spec), contractspec.prove(spec, properties=["conservation"])):
        with pytest.raises(TypeError, match="use its 'passed'"):
            bool(result)
    with pytest.raises(TypeError, match="use its 'equivalent'"):
        bool(contractspec.diff(spec, spec))
