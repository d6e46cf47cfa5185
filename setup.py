"""For `pip install .`: CMake builds the library and the module, with no Qt. CMAKE_ARGS gives it further arguments."""
import os
import re
import shlex
import shutil
import subprocess
import sys
from pathlib import Path

from setuptools import Extension, setup
from setuptools.command.build_ext import build_ext

ROOT = Path(__file__).resolve().parent
BUILD = ROOT / 'build-pip'


class CMakeBuild(build_ext):  # type: ignore[misc]
    def run(self) -> None:
        if not shutil.which('cmake'):
            sys.exit('CMake is missing. docs/python.md lists what the build needs.')
        left_out = [f'-DNIPWAVE_{part}=OFF' for part in ('CLI', 'GUI', 'INSTALL', 'TESTS')]
        generator = ['-GNinja'] if shutil.which('ninja') else []
        subprocess.check_call(['cmake', '--fresh', '-S', ROOT, '-B', BUILD, *generator, *left_out,
                               f'-DPython_EXECUTABLE={sys.executable}', *shlex.split(os.environ.get('CMAKE_ARGS', ''))])
        if not (BUILD / 'app/python/CMakeFiles/nipwave-python-core.dir').exists():
            sys.exit("Python's headers or pybind11 are missing. On Debian: apt install python3-dev pybind11-dev")
        jobs = os.environ.get('CMAKE_BUILD_PARALLEL_LEVEL', str(os.cpu_count()))
        subprocess.check_call(['cmake', '--build', BUILD, '--parallel', jobs])
        subprocess.check_call(['cmake', '--install', BUILD, '--strip', '--prefix', Path(self.build_lib).resolve()])


setup(version=re.findall(r'project\(Nipwave VERSION (\S+)', (ROOT / 'CMakeLists.txt').read_text())[0],
      packages=[], ext_modules=[Extension('nipwave._core', [])], cmdclass={'build_ext': CMakeBuild},
      options={'build': {'build_base': str(BUILD / 'setuptools')}})
