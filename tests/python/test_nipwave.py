"""The module as a script uses it. ctest sets PYTHONPATH and NIPWAVE_CLI."""
import gc
import inspect
import os
import signal
import subprocess
import sys
import tempfile
import threading
import time
import unittest
import warnings
from pathlib import Path
from typing import Any

import numpy as np

import nipwave

ROOT = Path(__file__).resolve().parents[2]
SPEED, DEPTH, INTERVAL = 2000, 500, 0.004


def cli(*words: object) -> subprocess.CompletedProcess[str]:
    return subprocess.run([os.environ['NIPWAVE_CLI'], *map(str, words)], capture_output=True, text=True, check=False)


def flat_reflector() -> dict[str, Any]:
    """The arguments of from_arrays for 40 shots over one reflector."""
    source_x, offset = (grid.ravel() for grid in np.meshgrid(np.arange(40) * 25.0, np.arange(1, 25) * 25.0))
    phase = (np.pi * 25 * (np.arange(250) * INTERVAL - np.hypot(2 * DEPTH, offset)[:, None] / SPEED)) ** 2
    return {'samples': (1 - 2 * phase) * np.exp(-phase), 'interval': INTERVAL, 'source_x': source_x,
            'receiver_x': source_x + offset}


def stacked() -> nipwave.Project:
    project = nipwave.from_arrays(**flat_reflector())
    project.stack(v0=SPEED)
    return project


class Case(unittest.TestCase):
    def setUp(self) -> None:
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        self.folder = Path(folder.name)
        warnings.simplefilter('ignore', nipwave.DataWarning)


class Steps(Case):
    def test_arrays_give_the_depth_and_the_velocity_of_their_reflector(self) -> None:
        project = stacked()
        project.set_seeds([('floor', 600, 0.5)])
        project.track()
        self.assertTrue(project.invert())
        np.testing.assert_allclose(project.horizons['floor']['t0'], 0.5, atol=INTERVAL)
        np.testing.assert_allclose(project.layers[0].base_z, DEPTH, rtol=0.02)
        velocity = project.velocity(z=(0, 400, 100))
        np.testing.assert_array_equal(velocity.vertical, [0, 100, 200, 300, 400])
        np.testing.assert_allclose(velocity.values, SPEED, rtol=0.02)

        project.migrate_depth()
        image = project.section('depth')
        self.assertEqual(image.domain, 'depth')
        self.assertAlmostEqual(image.vertical[np.abs(image.values[len(image.x) // 2]).argmax()], DEPTH, delta=15)
        self.assertTrue(project.gathers)

    def test_a_shot_comes_back_as_it_was_given(self) -> None:
        given = flat_reflector()
        project = nipwave.from_arrays(**given, shot=101 + given['source_x'] / 25)
        self.assertEqual(project.shots, list(range(101, 141)))
        members = given['source_x'] == 50
        np.testing.assert_array_equal(project.shot(103).values, given['samples'][members].astype(np.float32))
        np.testing.assert_allclose(project.shot(103).x, given['receiver_x'][members])

    def test_sections_are_not_copied_and_outlive_their_project(self) -> None:
        project = stacked()
        values = project.section('beta').values
        self.assertTrue(np.shares_memory(values, project.section('beta').values))
        self.assertFalse(values.flags.writeable)
        kept = values.copy()
        del project
        gc.collect()
        np.testing.assert_array_equal(values, kept)

    def test_options_stay_with_the_project_until_they_are_reset(self) -> None:
        project = stacked()
        project.set_options('stack', max_offset=np.float32(400))
        self.assertEqual(project.options('stack'), {'v0': '2000', 'max_offset': '400'})
        project.set_options('stack', max_offset='')
        self.assertEqual(project.options('stack'), {'v0': '2000'})

    def test_own_picks_are_measured_make_the_model_stale_and_are_not_replaced(self) -> None:
        project = stacked()
        project.horizons = {'mine': nipwave.picks(np.arange(400, 900, 25), np.full(20, 0.5))}
        with self.assertRaisesRegex(nipwave.Error, 'by hand'):
            project.track()
        project.attributes()
        project.invert()
        self.assertEqual(project.why_stale('invert'), '')
        project.horizons = {'mine': project.horizons['mine'][2:]}
        self.assertIn('picks', project.why_stale('invert'))

    def test_a_well_makes_the_tomography_stale_and_draws_it_to_the_log(self) -> None:
        rows = ''.join(f'{depth} {1.05 * SPEED}\n' for depth in range(0, DEPTH, 5))
        (self.folder / 'a.las').write_text(f'~V\nVERS. 2.0 :\n~C\nDEPT.M :\nVP.M/S :\n~A\n{rows}')
        project = stacked()
        project.tomography()
        before = project.velocity(x=(600, 600, 25), z=(0, 400, 50)).values.mean()
        with self.assertRaisesRegex(nipwave.Error, 'Give an x on the line'):
            project.add_well(self.folder / 'a.las', x=9000)
        project.add_well(self.folder / 'a.las', x=600)
        self.assertTrue(project.why_stale('tomography'))
        project.tomography()
        self.assertGreater(project.velocity(x=(600, 600, 25), z=(0, 400, 50)).values.mean(), 1.01 * before)

    def test_each_of_several_lines_keeps_its_own_results(self) -> None:
        for name in ('crossing', 'crossing-b'):
            cli('synth', name, '--length', 300, '--out', self.folder / f'{name}.sgy')
        project = nipwave.open_line(self.folder / 'crossing.sgy')
        project.stack()
        project.select_line(project.add_line(self.folder / 'crossing-b.sgy'))
        self.assertEqual((project.lines, project.section_names), (['crossing', 'crossing-b'], []))
        project.select_line('crossing')
        self.assertIn('stack', project.section_names)

    def test_signatures_and_docstrings_come_from_the_steps(self) -> None:
        self.assertIn('midpoint_aperture', inspect.signature(nipwave.Project.stack).parameters)
        self.assertRegex(nipwave.Project.stack.__doc__ or '', r'v0 : m/s')
        self.assertIn('survey', inspect.signature(nipwave.open_line).parameters)

    def test_a_stacked_section_can_be_tracked_at_once(self) -> None:
        x = np.arange(60) * 25.0
        phase = (np.pi * 25 * (np.arange(250) * INTERVAL - (0.4 + 5e-5 * x)[:, None])) ** 2
        project = nipwave.from_arrays((1 - 2 * phase) * np.exp(-phase), INTERVAL, x, x)
        project.set_seeds([('A', 0, 0.4)])
        project.track()
        np.testing.assert_allclose(project.horizons['A']['t0'], 0.4 + 5e-5 * x, atol=0.001)

    def test_stacking_velocities_serve_as_a_model(self) -> None:
        (self.folder / 'nmo.par').write_text('tnmo=0.5,1.0\nvnmo=2000,2000\n')
        project = nipwave.from_arrays(**flat_reflector())
        project.load_model(self.folder / 'nmo.par')
        np.testing.assert_allclose(project.velocity().values, SPEED, rtol=1e-4)


class Files(Case):
    def test_several_stacked_files_are_not_cut_down_to_the_first(self) -> None:
        stacked().save(self.folder / 'a.nipwave')
        section = next(self.folder.rglob('stack.sgy'))
        self.assertEqual(nipwave.open_line(section).section_names, ['stack'])
        self.assertEqual(nipwave.open_line([section, section]).section_names, [])

    def test_a_script_and_a_command_take_turns(self) -> None:
        file = self.folder / 'turns.nipwave'
        first = stacked()
        first.save(file)
        done = cli('run', file, '--steps', 'track,invert,migrate-stack')
        self.assertEqual(done.returncode, 0, done.stderr)
        with self.assertRaisesRegex(nipwave.Error, 'changed on disk'):
            first.save()
        second = nipwave.open_project(file)
        np.testing.assert_array_equal(second.section().values, first.section().values)
        self.assertAlmostEqual(second.layers[0].v0, SPEED, delta=40)
        self.assertEqual(second.why_stale('stack'), '')
        second.save()

    def test_results_open_without_their_line_with_a_warning(self) -> None:
        stacked().save(self.folder / 'a.nipwave')
        next(self.folder.glob('line-*.sgy')).unlink()
        with self.assertWarnsRegex(nipwave.DataWarning, 'without its line') as caught:
            project = nipwave.open_project(self.folder / 'a.nipwave')
        self.assertEqual(caught.filename, __file__)
        self.assertIn('k_nip', project.section_names)

    def test_the_whole_job_keeps_own_picks_and_writes_its_folder(self) -> None:
        project = stacked()
        project.set_seeds([('floor', 600, 0.5)])
        project.track()
        project.horizons = {'mine': project.horizons['floor']}
        self.assertTrue(project.process(self.folder / 'out').lines)
        self.assertEqual(list(project.horizons), ['mine'])
        for name in ('model.json', 'report.html', 'project.nipwave'):
            self.assertTrue((self.folder / 'out' / name).exists(), name)

    def test_the_manuals_example_draws_its_picture(self) -> None:
        cli('synth', 'syncline', '--length', 2000, '--out', self.folder / 'shots.sgy')
        subprocess.run([sys.executable, ROOT / 'docs/example/shots_to_model.py', 'shots.sgy', 'model.png'], check=True,
                       cwd=self.folder, env={**os.environ, 'MPLBACKEND': 'agg'}, stdout=subprocess.DEVNULL)
        self.assertGreater((self.folder / 'model.png').stat().st_size, 20_000)


class Faults(Case):
    def test_an_error_has_the_message_of_the_command_line(self) -> None:
        path = self.folder / 'short.sgy'
        path.write_bytes(b'no traces')
        with self.assertRaises(nipwave.Error) as caught:
            nipwave.open_line(path)
        self.assertIn(str(caught.exception), cli('stack', path, '--out', self.folder / 'out').stderr)

    def test_bad_arrays_are_named(self) -> None:
        good = flat_reflector()
        holed = good['samples'].copy()
        holed[7, 11] = np.nan
        cases: list[tuple[dict[str, Any], type[Exception], str]] = [
            ({'samples': holed}, ValueError, r'samples\[7, 11\] is NaN'),
            ({'samples': good['samples'].T}, ValueError, 'Transpose'),
            ({'samples': good['samples'].ravel()}, ValueError, 'one row for each trace'),
            ({'samples': good['samples'] * 1j}, TypeError, 'real numbers'),
            ({'samples': np.ma.masked_array(holed, np.isnan(holed))}, ValueError, 'masked'),  # type: ignore[no-untyped-call]
            ({'samples': np.zeros((0, 9)), 'source_x': [], 'receiver_x': []}, ValueError, '0 traces'),
            ({'receiver_x': good['receiver_x'][1:]}, ValueError, 'receiver_x has 959 values for 960 traces'),
            ({'source_y': np.full(960, np.inf)}, ValueError, r'source_y\[0\]'),
            ({'interval': 4}, ValueError, 'seconds'),
        ]
        for change, error, message in cases:
            with self.subTest(message), self.assertRaisesRegex(error, message):
                nipwave.from_arrays(**{**good, **change})

    def test_a_bad_option_or_a_missing_input_changes_nothing(self) -> None:
        project = nipwave.from_arrays(**flat_reflector())
        with self.assertRaisesRegex(nipwave.UsageError, 'max-offset'):
            project.run('stack', max_ofset=100)
        with self.assertRaisesRegex(nipwave.UsageError, 'v0'):
            project.stack(max_offset=300, v0=-1)
        with self.assertRaises(nipwave.Error):
            project.invert()
        with self.assertRaisesRegex(nipwave.Error, 'stack first'):
            project.section()
        with self.assertRaisesRegex(nipwave.UsageError, 'Pick 1 of top'):
            project.horizons = {'top': nipwave.picks([0, 25], [0.5, np.nan])}
        self.assertEqual(project.options('stack'), {})


class LongCalls(Case):
    def test_progress_rises_to_one_on_the_calling_thread(self) -> None:
        seen: list[tuple[float, int]] = []
        project = nipwave.from_arrays(**flat_reflector())
        project.stack(progress=lambda fraction: seen.append((fraction, threading.get_ident())))
        self.assertEqual(seen, sorted(seen))
        self.assertEqual(seen[-1], (1, threading.get_ident()))

    def test_ctrl_c_from_another_thread_stops_a_search_that_would_take_hours(self) -> None:
        project = nipwave.example('syncline')
        timer = threading.Timer(0.5, os.kill, [os.getpid(), signal.SIGINT])
        self.addCleanup(signal.signal, signal.SIGINT, signal.signal(signal.SIGINT, signal.default_int_handler))
        start = time.monotonic()
        timer.start()
        with self.assertRaises(KeyboardInterrupt):
            project.stack(search='exhaustive')
        self.assertLess(time.monotonic() - start, 30)
        self.assertEqual(project.section_names, [])

    def test_a_change_during_a_call_is_refused_and_stops_it(self) -> None:
        project = nipwave.example('syncline')
        with self.assertRaisesRegex(nipwave.Error, 'busy'):
            project.stack(search='exhaustive', progress=lambda _: project.set_seeds([]))
        project.set_seeds([])


if __name__ == '__main__':
    unittest.main()
