import pickle

import pytest
from hypothesis import given
from hypothesis import strategies as st

from critter.compiler.packed import PackedList, PackedMap


def reloaded(table):
    return pickle.loads(pickle.dumps(table))


@given(st.integers(0, 70), st.integers(-80, 80), st.slices(70))
def test_list_reads_as_the_list_it_was(length, index, stretch):
    values = [f"value {number}" for number in range(length)]
    packed = reloaded(PackedList(values))
    assert (list(packed), len(packed), packed[stretch]) == (values, length, values[stretch])
    if -length <= index < length:
        assert packed[index] == values[index]
    else:
        with pytest.raises(IndexError):
            packed[index]


@given(st.dictionaries(st.text(), st.integers()), st.integers(0, 100), st.text(st.characters()))
def test_map_reads_as_the_dictionary_it_was(values, more, key):
    values |= {str(number): number for number in range(more)}
    packed = reloaded(PackedMap(values))
    assert (dict(packed), len(packed)) == (values, len(values))
    assert (key in packed, packed.get(key, "none")) == (key in values, values.get(key, "none"))
