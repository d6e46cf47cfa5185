"""What every call into the library shares: options as text, progress and warnings."""
import inspect
import os
import warnings
from collections.abc import Callable, Iterable, Mapping
from numbers import Integral, Real

import numpy as np

from . import _core

Path = str | os.PathLike[str]
Progress = Callable[[float], object]


class DataWarning(UserWarning):
    """Something about the data or a result that does not stop the work."""


class Listener:
    def __init__(self, progress: Progress | None) -> None:
        if progress is not None and not callable(progress):
            raise TypeError('progress must be a function that takes the fraction done.')
        self._progress = progress

    def progress(self, fraction: float) -> None:
        if self._progress:
            self._progress(fraction)

    def warn(self, message: bytes) -> None:
        # The warning is put down to the first caller outside this package.
        frame, level = inspect.currentframe(), 1
        while frame and frame.f_globals.get('__package__') == __package__:
            frame, level = frame.f_back, level + 1
        warnings.warn(message.decode(errors='replace'), DataWarning, stacklevel=level)


def key_of(keyword: str) -> str:
    return keyword.rstrip('_').replace('_', '-')


def _text(key: str, value: object, separator: str) -> str:
    if isinstance(value, bool | np.bool_):
        return 'true' if value else 'false'
    if isinstance(value, Integral):
        return str(value)
    if isinstance(value, Real):
        return repr(float(value)).removesuffix('.0')
    if isinstance(value, str | os.PathLike):
        return os.fsdecode(value)
    if isinstance(value, Iterable) and not isinstance(value, bytes | Mapping):
        return separator.join(_text(key, item, ':') for item in value)
    raise TypeError(f'{key} cannot be a {type(value).__name__}.')


def options_text(step: str, options: Mapping[str, object]) -> dict[str, str]:
    """The options as the step's flags would give them. Those that are None are left out."""
    separators = {option.name: ':' for option in _core.options_of(step) if option.type in ('range', 'sampling')}
    separators['survey'] = '\n'
    return {key_of(name): _text(name, value, separators.get(key_of(name), ','))
            for name, value in options.items() if value is not None}
