"""The checks that loading spares the shipped packs."""

import pytest

from soilwhy.packs import build, source
from soilwhy.packs.patch_mistakes import refuse_mistakes


@pytest.mark.parametrize("name", sorted(source.shipped()))
def test_a_shipped_pack_has_none_of_a_patchs_mistakes(monkeypatch, name):
    checked = []

    def as_if_local(layers, data):
        with monkeypatch.context() as patched:
            patched.setattr(source.Layer, "is_shipped", False)
            refuse_mistakes(layers, data)
        checked.append(data["id"])

    monkeypatch.setattr(build, "refuse_mistakes", as_if_local)
    build._shipped.__wrapped__(name)
    assert name in checked
