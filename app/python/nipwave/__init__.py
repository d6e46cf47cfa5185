"""From a 2-D prestack seismic line to a depth model and its image.

    project = nipwave.open_line('shots.sgy')
    print(project.process())
    velocity = project.velocity()

Times are seconds, angles degrees, and lengths in the line's own unit. A call that takes `progress` calls it with the
fraction done, lets other threads run meanwhile, and stops on Ctrl-C.
"""
from typing import Literal

from numpy.typing import ArrayLike

from . import _core
from ._calls import DataWarning, Listener, Path, Progress
from ._core import Error, UsageError
from ._project import on_arrays
from ._results import PICK, Layer, Section, Verdict, picks
from ._steps import Project, open_line

__all__ = ['PICK', 'DataWarning', 'Error', 'Layer', 'Project', 'Section', 'UsageError', 'Verdict', 'example',
           'from_arrays', 'limit_threads', 'open_line', 'open_project', 'picks']
__version__ = _core.version()

Error.__doc__ = 'Bad input or a failure. The message is that of the command line.'
UsageError.__doc__ = 'An argument that is malformed, unknown or past its limits, whatever the data.'
for _public in (DataWarning, Error, Layer, Project, Section, UsageError, Verdict):
    _public.__module__ = __name__


def open_project(path: Path, *, progress: Progress | None = None) -> Project:
    """Opens a .nipwave file that the window, a command or a script has saved."""
    return Project(_core.Project.open(path, Listener(progress)))


def example(name: str, *, progress: Progress | None = None) -> Project:
    """Starts a project on a built-in synthetic line, such as 'syncline' or 'raw'."""
    return Project(_core.Project.on_example(name, Listener(progress)))


def from_arrays(samples: ArrayLike, interval: float, source_x: ArrayLike, receiver_x: ArrayLike, *,
                source_y: ArrayLike | None = None, receiver_y: ArrayLike | None = None,
                source_elevation: ArrayLike | None = None, receiver_elevation: ArrayLike | None = None,
                source_depth: ArrayLike | None = None, shot: ArrayLike | None = None, first_time: float = 0,
                unit: Literal['m', 'ft'] = 'm', progress: Progress | None = None, **options: object) -> Project:
    """Starts a project on traces in memory.

    `samples` has one row for each trace, in any order, sampled every `interval` seconds. The other arrays have one
    value for each trace. Elevations are those of the ground, and the source's depth is below it. Further options are
    those of open_line, such as bin=12.5. Saving the project writes the traces beside it as SEG-Y.
    """
    columns = {'source_x': source_x, 'receiver_x': receiver_x, 'source_y': source_y, 'receiver_y': receiver_y,
               'source_elevation': source_elevation, 'receiver_elevation': receiver_elevation,
               'source_depth': source_depth, 'shot': shot}
    return Project(on_arrays(samples, interval, first_time, unit, columns, progress, options))


def limit_threads(threads: int) -> None:
    """From now on computations use at most this many threads. Zero means one for each processor."""
    _core.limit_threads(threads)
