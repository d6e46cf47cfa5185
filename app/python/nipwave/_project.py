"""A project, and the ways to start one. The methods for its steps are generated: see declare_steps.py."""
import os
from collections.abc import Iterable, Mapping
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike, NDArray

from . import _core
from ._calls import Listener, Path, Progress, key_of, options_text
from ._results import PICK, Layer, Section, Verdict, layer_of, real_array, section_of


class ProjectBase:
    def __init__(self, core: _core.Project) -> None:
        if not isinstance(core, _core.Project):
            raise TypeError('Start a project with open_line, open_project, from_arrays or example.')
        self._core = core

    def run(self, step: str, /, *, progress: Progress | None = None, **options: object) -> list[str]:
        """Runs one step by its name, and returns its summary. The options stay with the project."""
        return self._core.run(key_of(step), options_text(key_of(step), options), Listener(progress))

    def process(self, out: Path | None = None, *, progress: Progress | None = None,
                **steps: Mapping[str, object]) -> Verdict:
        """Runs what is missing or stale of the whole job, from the shots to a depth image that has been judged.

        A keyword gives the options of a step, as in stack={'v0': 1500}. The folder `out` gets all that
        `nipwave-cli process` writes, with the report and the project.
        """
        for step, options in steps.items():
            if not isinstance(options, Mapping):
                raise TypeError(f"{step} must be a step with its options, as in stack={{'v0': 1500}}.")
            self.set_options(step, **options)
        self._core.process(out, Listener(progress))
        return self.verdict

    def options(self, step: str) -> dict[str, str]:
        """The step's options that have been set, as text."""
        return {key.replace('-', '_'): value for key, value in self._core.options(key_of(step)).items()}

    def set_options(self, step: str, /, **options: object) -> None:
        """Sets options without running the step. An empty string restores the default."""
        self._core.set_options(key_of(step), options_text(key_of(step), options))

    def set_seeds(self, seeds: Iterable[tuple[str, float, float]]) -> None:
        """Where `track` starts from: (horizon, x, t0) for each. With none it takes the strongest events."""
        self._core.set_seeds([(name, float(x), float(t0)) for name, x, t0 in seeds])

    def add_well(self, *files: Path, x: float | None = None) -> None:
        """A well's LAS files and tables, for `tomography`. Without `x` it is placed by its map coordinates."""
        self._core.add_well(list(files), x)

    def add_line(self, *paths: Path, progress: Progress | None = None, **options: object) -> str:
        """Adds a further line, prestack or stacked, with the options of `open_line`, and returns its name."""
        return self._core.add_line(list(paths), options_text('import', options), Listener(progress))

    @property
    def lines(self) -> list[str]:
        """The names of the project's lines."""
        return self._core.lines()

    def select_line(self, name: str, *, progress: Progress | None = None) -> None:
        """Makes every other method and property be about this line."""
        self._core.select_line(name, Listener(progress))

    def why_stale(self, step: str) -> str:
        """A sentence on what has changed since the step's result was made. It is empty if nothing has."""
        return self._core.why_stale(key_of(step))

    def save(self, path: Path | None = None, *, progress: Progress | None = None) -> None:
        """Saves a file that the window opens. With no name, where the project was opened or last saved."""
        self._core.save(path, Listener(progress))

    @property
    def section_names(self) -> list[str]:
        """The names that `section` takes now."""
        return self._core.section_names()

    def section(self, name: str = 'stack') -> Section:
        """The stack; an attribute, such as 'beta' or 'k_nip'; the image in 'depth' or 'time'; or 'sigma_z'."""
        return section_of(self._core.section(name))

    @property
    def shots(self) -> list[int]:
        """The shots' numbers, in their order along the line."""
        return self._core.shots()

    def shot(self, number: int, *, conditioned: bool = False) -> Section:
        """One shot, as recorded or as the later steps see it."""
        return section_of(self._core.shot(number, conditioned))

    @property
    def gathers(self) -> dict[float, Section]:
        """The depth image's gathers, by their x. In the right model their events are flat."""
        return {x: section_of(view) for x, view in self._core.gathers().items()}

    def _velocity(self, **options: object) -> Section:
        return section_of(self._core.velocity(options_text('velocity', options)))

    @property
    def layers(self) -> list[Layer]:
        """The model's layers from the top down. A model that is only a grid has none."""
        return [layer_of(layer) for layer in self._core.layers()]

    @property
    def verdict(self) -> Verdict:
        """What the step `judge` found."""
        verdict = self._core.verdict()
        return Verdict(verdict.doubtful, verdict.lines)

    @property
    def horizons(self) -> dict[str, NDArray[np.void]]:
        """A copy of the picks, each horizon an array of PICK. Assign to it to change them."""
        return {name: np.array(rows, dtype=PICK) for name, rows in self._core.horizons()}

    @horizons.setter
    def horizons(self, horizons: Mapping[str, NDArray[np.void]]) -> None:
        for name, rows in horizons.items():
            if not isinstance(rows, np.ndarray) or rows.dtype != PICK or rows.ndim != 1:
                raise TypeError(f'{name} must be a one-dimensional array of nipwave.PICK, as nipwave.picks makes.')
        self._core.set_horizons([(name, rows.tolist()) for name, rows in horizons.items()])

    def save_picks(self, path: Path) -> None:
        """Writes the horizons as a CSV table."""
        self._core.save_picks(path)

    def load_model(self, path: Path) -> None:
        """Makes a model's JSON, a SEG-Y grid or a file of stacking velocities the model that later steps take."""
        self._core.load_model(path)

    def save_model(self, path: Path) -> None:
        """Writes the model as JSON."""
        self._core.save_model(path)


def on_line(paths: Path | Iterable[Path], progress: Progress | None, **options: object) -> _core.Project:
    listed = [paths] if isinstance(paths, str | os.PathLike) else list(paths)
    return _core.Project.on_line(listed, options_text('import', options), Listener(progress))


def on_arrays(samples: ArrayLike, interval: float, first_time: float, unit: Literal['m', 'ft'],
              columns: Mapping[str, ArrayLike | None], progress: Progress | None,
              options: Mapping[str, object]) -> _core.Project:
    traces = real_array('samples', samples, 2, 'one row for each trace')
    if unit not in ('m', 'ft'):
        raise _core.UsageError(f"unit must be 'm' or 'ft', not {unit!r}.")
    lists = {name: real_array(name, values, 1, 'one value for each trace').astype(np.float64).tolist()
             for name, values in columns.items() if values is not None}
    for name, values in lists.items():
        if len(values) != len(traces):
            hint = ' Transpose samples.' if len(values) == traces.shape[1] else ''
            raise _core.UsageError(f'{name} has {len(values)} values for {len(traces)} traces.{hint}')
    with np.errstate(over='ignore'):  # the library names the sample that is too large
        contiguous = np.ascontiguousarray(traces, dtype=np.float32)
    return _core.Project.on_traces(contiguous, float(interval), float(first_time), unit == 'ft', lists,
                                   options_text('import', options), Listener(progress))
