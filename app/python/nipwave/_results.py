"""Results as NumPy arrays."""
from dataclasses import dataclass
from typing import Any, Literal, cast

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core

#: The fields of a horizon's picks. What is not known is NaN.
PICK = np.dtype([(name, np.float64) for name in ('x', 't0', 'beta', 'k_nip', 'k_n', 'coherence', 'spread', 'ground_z')]
                + [('branch', np.int32), ('enabled', np.bool_)])


@dataclass(frozen=True, repr=False, eq=False)
class Section:
    """Traces side by side: a stack, an attribute, a gather, an image or a velocity grid."""

    #: Indexed by trace, then sample. It is the library's own memory, so it is read-only.
    values: NDArray[np.float32]
    #: Along the line. In a shot it is the receiver's, and in an image gather the offset.
    x: NDArray[np.float64]
    #: The two-way time in seconds, or the depth below the datum, of each sample.
    vertical: NDArray[np.float64]
    domain: Literal['time', 'depth']
    #: Of length: 'm' or 'ft'.
    unit: str
    cdp: NDArray[np.int64]
    easting: NDArray[np.float64]
    northing: NDArray[np.float64]

    @property
    def extent(self) -> tuple[float, float, float, float]:
        """For matplotlib's imshow(section.values.T, extent=section.extent), where the traces are evenly spaced."""
        across, down = (np.ptp(axis) / max(2 * len(axis) - 2, 1) for axis in (self.x, self.vertical))
        return self.x[0] - across, self.x[-1] + across, self.vertical[-1] + down, self.vertical[0] - down

    def __repr__(self) -> str:
        return f'<Section of {len(self.x)} traces, {len(self.vertical)} samples in {self.domain}>'


@dataclass(frozen=True, eq=False)
class Layer:
    """v = v0 + gradient_x * x + gradient_z * z, down to the base."""

    name: str
    v0: float
    gradient_x: float
    gradient_z: float
    base_x: NDArray[np.float64]
    base_z: NDArray[np.float64]


@dataclass(frozen=True)
class Verdict:
    """Whether the model flattens its image gathers, and where it does not."""

    doubtful: bool
    lines: list[str]

    def __str__(self) -> str:
        return '\n'.join(self.lines)


def section_of(view: _core.SectionView) -> Section:
    values = np.asarray(memoryview(cast(Any, view)))
    vertical = view.first + view.step * np.arange(values.shape[1], dtype=np.float64)
    return Section(values, np.array(view.x), vertical, 'depth' if view.depth else 'time', view.unit,
                   np.array(view.cdp, dtype=np.int64), np.array(view.easting), np.array(view.northing))


def layer_of(layer: _core.Layer) -> Layer:
    return Layer(layer.name, layer.v0, layer.gradient_x, layer.gradient_z, np.array(layer.base_x),
                 np.array(layer.base_z))


def real_array(name: str, values: ArrayLike, dimensions: int, meaning: str) -> NDArray[Any]:
    if isinstance(values, np.ma.MaskedArray) and np.ma.getmaskarray(values).any():  # type: ignore[no-untyped-call]
        raise _core.UsageError(f'{name} has masked values. Fill them first.')
    array = np.asarray(values)
    if array.dtype.kind not in 'fiu':
        raise TypeError(f'{name} must hold real numbers, not {array.dtype}.')
    if array.ndim != dimensions:
        raise _core.UsageError(f'{name} must have {meaning}, but its shape is {array.shape}.')
    return array


def picks(x: ArrayLike, t0: ArrayLike) -> NDArray[np.void]:
    """A horizon with only times, for Project.horizons. The step `attributes` then measures the rest on the stack."""
    places, times = (real_array(name, values, 1, 'one value for each pick') for name, values in (('x', x), ('t0', t0)))
    if len(places) != len(times):
        raise _core.UsageError(f'x has {len(places)} values, and t0 has {len(times)}.')
    unknown = [np.nan] * 5
    return np.array([(*point, *unknown, 0, 0, True) for point in zip(places, times, strict=True)], dtype=PICK)
