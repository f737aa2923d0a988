"""Tables that load in a time nearly independent of their size: a block is unpickled when it is first read.

A text uses few of a lexicon's words, so most blocks stay bytes, which the garbage collector need not visit.
"""

import pickle
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, TypeVar, overload
from zlib import crc32

_BLOCK = 4
_Value = TypeVar("_Value")


class _Blocks(dict[int, Any]):
    """The blocks that have been read so far, by number. Threads may race to read one, to the same effect."""

    def __init__(self, pickles: list[bytes]) -> None:
        self.pickles = pickles

    def __missing__(self, number: int) -> Any:
        block = self[number] = pickle.loads(self.pickles[number])
        return block

    def __reduce__(self) -> tuple[Any, ...]:
        return _Blocks, (self.pickles,)


class PackedList(Sequence[_Value]):
    """A list that cannot change."""

    def __init__(self, values: Sequence[_Value]) -> None:
        self._length = len(values)
        self._blocks = _Blocks([pickle.dumps(values[at : at + _BLOCK]) for at in range(0, len(values), _BLOCK)])

    @overload
    def __getitem__(self, index: int) -> _Value: ...

    @overload
    def __getitem__(self, index: slice) -> list[_Value]: ...

    def __getitem__(self, index: int | slice) -> Any:
        if isinstance(index, slice) or not 0 <= index < self._length:
            chosen = range(self._length)[index]
            return self[chosen] if isinstance(chosen, int) else [self[number] for number in chosen]
        return self._blocks[index // _BLOCK][index % _BLOCK]

    def __iter__(self) -> Iterator[_Value]:
        return (value for number in range(len(self._blocks.pickles)) for value in self._blocks[number])

    def __len__(self) -> int:
        return self._length


class PackedMap(Mapping[str, _Value]):
    """A dictionary that cannot change. Its keys come in no useful order."""

    def __init__(self, values: Mapping[str, _Value]) -> None:
        self._length, self._buckets = len(values), 1 + len(values) // _BLOCK
        buckets: list[dict[str, _Value]] = [{} for _ in range(self._buckets)]
        for key, value in values.items():
            buckets[self._bucket(key)][key] = value
        self._blocks = _Blocks([pickle.dumps(bucket) for bucket in buckets])

    def __getitem__(self, key: str) -> _Value:
        value: _Value = self._blocks[self._bucket(key)][key]
        return value

    def get(self, key: str, default: Any = None) -> Any:
        # The inherited method would raise and catch an exception for each word that is missing.
        return self._blocks[self._bucket(key)].get(key, default)

    def __iter__(self) -> Iterator[str]:
        return (key for number in range(self._buckets) for key in self._blocks[number])

    def __len__(self) -> int:
        return self._length

    def _bucket(self, key: str) -> int:
        # hash() differs from one process to the next.
        return crc32(key.encode("utf-8", "surrogatepass")) % self._buckets
